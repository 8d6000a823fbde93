import type { Renderers } from '../../compose/render';
import type { Validators } from '../../controls/validate/validators';
import type { Directive } from '../../core';

/** The built-in rules that take no limit. A field has settings of its own for the others. */
const BUILT_IN_RULES = ['required', 'email', 'url', 'number', 'date'];

/** Tells which types of field, and which rules, the application has. */
export interface KnownNames {
  readonly isType: (type: string) => boolean;
  readonly isRule: (name: string) => boolean;
}

export function knownNames(owner: Directive): KnownNames {
  return {
    isType: (type) => owner.inject<Renderers>('jnRenderers').has('field', type),
    isRule: (name) => BUILT_IN_RULES.includes(name) || !!owner.inject<Validators>('jnValidators').get(name),
  };
}
