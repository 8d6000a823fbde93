import { readKey } from '../../interaction/paths';
import { type FieldDefinition, typeOf } from '../form/definition';
import { copyJson } from '../form/json';
import { toOptions } from '../form/option-list';
import type { BuilderOptions } from './texts';

const WITH_OPTIONS = ['select', 'multiselect', 'radio', 'choice', 'suggest'];
const TEXTS = ['text', 'textarea', 'email', 'url', 'password'];

export function holdsFields(field: FieldDefinition | undefined): boolean {
  return !!field && /^(group|repeat)$/.test(typeOf(field)) && !field.item;
}

export function typeName(type: string, texts: BuilderOptions): string {
  const name = readKey(texts, type);
  return typeof name === 'string' ? name : type;
}

/** What a field of this type cannot be without. */
export function essentials(type: string, texts: BuilderOptions): FieldDefinition {
  if (holdsFields({ type })) return { fields: [] };
  return WITH_OPTIONS.includes(type)
    ? { options: [1, 2].map((n) => ({ value: `option${n}`, label: `${texts.option} ${n}` })) }
    : {};
}

/** The model of the form that edits a field. */
export function draftOf(field: FieldDefinition): FieldDefinition {
  const draft = { ...copyJson({ ...field, fields: undefined }), type: typeOf(field) };
  return Array.isArray(field.options) ? { ...draft, options: toOptions(draft.options) } : draft;
}

/** The form that edits a field is itself a generated form. */
export function settingsFor(field: FieldDefinition, texts: BuilderOptions): FieldDefinition[] {
  const only = (types: string[], type: string, ...keys: (keyof BuilderOptions)[]): FieldDefinition[] =>
    keys.map((key) => ({ key, type, label: texts[key] as string, shown: { field: 'type', in: types } }));
  // Changing a group to a plain type would lose the fields in it.
  const types = [...new Set([...texts.types, typeOf(field)])].filter(
    (type) => holdsFields({ type }) === holdsFields(field),
  );
  const option = [
    { key: 'label', label: texts.label },
    { key: 'value', label: texts.value },
  ];
  return [
    { key: 'label', label: texts.label },
    {
      key: 'key',
      label: texts.key,
      type: Array.isArray(field.key) ? 'json' : 'text',
      required: { field: 'type', notEquals: 'group' },
    },
    {
      key: 'type',
      label: texts.type,
      type: 'select',
      required: true,
      options: types.map((value) => ({ value, label: typeName(value, texts) })),
    },
    { key: 'hint', label: texts.hint },
    {
      key: 'required',
      label: texts.required,
      type: typeof field.required === 'object' ? 'json' : 'checkbox',
      shown: { field: 'type', notEquals: 'group' },
    },
    ...only([...TEXTS, 'number', 'decimal', 'suggest'], 'text', 'placeholder'),
    ...only(TEXTS, 'number', 'minLength', 'maxLength'),
    ...only(['number', 'decimal'], 'number', 'min', 'max'),
    ...only(['decimal'], 'number', 'precision', 'scale'),
    ...only(['file'], 'text', 'accept'),
    ...(typeof field.options === 'string'
      ? only(WITH_OPTIONS, 'text', 'options')
      : only(WITH_OPTIONS, 'repeat', 'options').map((repeat) => ({
          ...repeat,
          item: { label: texts.option, fields: option },
        }))),
    { key: 'default', label: texts.default, type: 'json' },
    { key: 'shown', label: texts.shown, type: 'json', placeholder: '{"field": "country", "equals": "FR"}' },
  ];
}
