import position from '../position';
import { componentModule } from '../shared/modules';
import { ModalProvider } from './modal-service';
import { ResolveProvider } from './resolve';
import { ModalStack } from './stack';
import { transcludeDirective, WINDOW_TEMPLATE, windowDirective } from './window-directive';

// Applications list these two by name. What they held was private.
const formerHelpers = ['stackedMap', 'multiMap'].map((name) => componentModule(name).name);

export default componentModule('modal', [position, ...formerHelpers], {
  'modal/window.html': WINDOW_TEMPLATE,
})
  .provider('$uibResolve', ResolveProvider)
  .provider('$uibModal', ModalProvider)
  .service('$uibModalStack', ModalStack)
  .directive('uibModalWindow', windowDirective)
  .directive('uibModalTransclude', transcludeDirective).name;
