import { joinery, register } from '../../core';
import { registrationHooks } from '../../core/register';
import { Forward } from './forward';
import { extendHost } from './host';
import { ForwardRelay } from './relay';

registrationHooks.push((module, type, name, restrict) => {
  if (type.forward || type.hostDirectives) extendHost(module, name, type, restrict);
});

export default register(joinery, Forward, ForwardRelay).name;
export { extendHost, type HostChanges } from './host';
