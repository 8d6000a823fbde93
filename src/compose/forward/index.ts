import { joinery, register } from '../../core';
import { registrationHooks } from '../../core/register';
import { Forward } from './forward';
import { extendHost } from './host';
import { FORWARDED_TEXTS, forwardedTextsDirective } from './host-attributes';
import { ForwardRelay } from './relay';

registrationHooks.push((module, type, name, restrict) => {
  if (type.forward || type.hostDirectives) extendHost(module, name, type, restrict);
});

export default register(joinery, Forward, ForwardRelay).directive(FORWARDED_TEXTS, forwardedTextsDirective)
  .name;
export { extendHost } from './host';
export type { HostChanges } from './host-attributes';
