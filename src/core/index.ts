import { Defaults } from './defaults';
import { joinery } from './module';
import { register } from './register';

export default register(joinery, Defaults).name;

export { type Child, Children } from './children';
export type { Config, ConfigProvider, Options, Settings } from './config';
export type { Bindings, DirectiveClass, Requires } from './definition';
export type { Digest } from './digest';
export { Directive } from './directive';
export { JoineryError } from './errors';
export { Latest, type Signal } from './latest';
export { Lifetime, type ListenOptions } from './lifetime';
export { joinery } from './module';
export { uniqueId } from './names';
export { whenReady } from './ready';
export { register } from './register';
export type { Locals } from './scopes';
export type { Attributes, Injector, Scope, Services, Undo } from './services';
export { fill, type Text } from './text';
export {
  type Markup,
  type Place,
  sharedTemplate,
  takeContent,
  type Template,
  template,
  type View,
  type ViewOptions,
} from './view';
