import { type FieldDefinition, identityOf, typeOf } from './definition';
import type { GeneratedForm } from './form';
import type { FormNode } from './form-node';
import { Group } from './group';
import { Leaf } from './leaf';
import { PropertyRows } from './property-rows';
import { Repeat } from './repeat';
import { VariantNode } from './variant';

/** `old` with the new definition if it is the same field, so that what was typed stays; else a new node. */
export function nodeFor(
  form: GeneratedForm,
  parent: FormNode | undefined,
  definition: FieldDefinition,
  old?: FormNode,
): FormNode {
  if (old?.staysFor(definition)) return old;
  if (old?.identity === identityOf(definition)) return Object.assign(old, { definition });
  old?.destroy();
  if (definition.adapted?.others) return new PropertyRows(form, parent, definition);
  const type = typeOf(definition);
  const Kind =
    type === 'group' ? Group : type === 'repeat' ? Repeat : type === 'variant' ? VariantNode : Leaf;
  return new Kind(form, parent, definition);
}
