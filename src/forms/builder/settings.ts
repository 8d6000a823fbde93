import { readKey } from '../../interaction/paths';
import { type FieldDefinition, typeOf } from '../form/definition';
import { holdsFields } from './field-tree';
import type { BuilderOptions } from './texts';

const TEXTS = ['text', 'textarea', 'email', 'url', 'password'];
const NUMBERS = ['number', 'decimal'];
const MOMENTS = ['date', 'time', 'datetime'];
const CHOICES = ['select', 'radio', 'choice', 'suggest'];

/** The settings that only some types have: the control that edits each, and those types. */
export const TYPED_SETTINGS = {
  placeholder: ['text', [...TEXTS, ...NUMBERS, 'select', 'suggest']],
  options: ['repeat', [...CHOICES, 'multiselect']],
  minLength: ['number', TEXTS],
  maxLength: ['number', TEXTS],
  pattern: ['text', TEXTS],
  min: ['value', [...NUMBERS, ...MOMENTS]],
  max: ['value', [...NUMBERS, ...MOMENTS]],
  precision: ['number', ['decimal']],
  scale: ['number', ['decimal']],
  accept: ['text', ['file']],
  multiple: ['checkbox', ['file']],
  minItems: ['number', ['multiselect', 'repeat']],
  maxItems: ['number', ['multiselect', 'repeat']],
} satisfies Record<string, [string, string[]]>;

export type TypedSetting = keyof typeof TYPED_SETTINGS;

export function applies(setting: TypedSetting, type: string): boolean {
  return TYPED_SETTINGS[setting][1].includes(type);
}

export function typeName(type: string, texts: BuilderOptions): string {
  const name = readKey(texts, type);
  return typeof name === 'string' ? name : type;
}

/** What a field of this type cannot be without. */
export function essentials(type: string, texts: BuilderOptions): FieldDefinition {
  if (holdsFields({ type })) return { fields: [] };
  return applies('options', type)
    ? { options: [1, 2].map((n) => ({ value: `option${n}`, label: `${texts.option} ${n}` })) }
    : {};
}

/** The control for a value of this field, such as its default. Types that share one hold the same kind of value. */
export function valueControl(field: FieldDefinition): FieldDefinition {
  const type = typeOf(field);
  if (TEXTS.includes(type)) return { type: 'text' };
  if (NUMBERS.includes(type)) return { type: 'number' };
  if (MOMENTS.includes(type) || type === 'checkbox') return { type };
  if (!applies('options', type) || !Array.isArray(field.options)) return { type: 'json' };
  // Their conditions speak of the form that is being built, not of this one.
  const options = field.options.map((one: unknown) =>
    readKey(one, 'shown') == null ? one : { ...(one as object), shown: true },
  );
  return { type: type === 'multiselect' ? type : 'select', options };
}

/**
 * The form that edits a field is itself a generated form.
 * @param asJson The settings whose value is too rich for their usual control.
 * @param others The fields that it can depend on, and `subject` the one that it does.
 */
export function settingsFor(
  field: FieldDefinition,
  asJson: readonly string[],
  others: FieldDefinition[],
  subject: FieldDefinition | undefined,
  texts: BuilderOptions,
): FieldDefinition[] {
  const type = typeOf(field);
  const setting = (key: keyof BuilderOptions, control: FieldDefinition): FieldDefinition =>
    asJson.includes(key)
      ? { key, type: 'json', label: texts[key] as string, hint: texts.asJson }
      : {
          key,
          label: texts[key] as string,
          hint: control.type === 'json' ? texts.asJson : undefined,
          ...control,
        };
  // Changing a group to a plain type would lose the fields in it.
  const types = [...new Set([...texts.types, type])].filter((other) =>
    field.item ? other === type : holdsFields({ type: other }) === holdsFields(field),
  );
  const option = {
    label: texts.option,
    fields: (['label', 'value'] as const).map((key) => ({ key, label: texts[key] })),
  };
  const typed = (Object.keys(TYPED_SETTINGS) as TypedSetting[])
    .filter((key) => applies(key, type))
    .map((key) => {
      const [control] = TYPED_SETTINGS[key];
      return setting(
        key,
        control === 'value'
          ? valueControl(field)
          : { type: control, item: control === 'repeat' ? option : undefined },
      );
    });
  const compared = subject && valueControl(typeOf(subject) === 'multiselect' ? { type: 'json' } : subject);
  return [
    setting('label', { type: 'text' }),
    setting('key', { type: 'text', hint: texts.keyHint }),
    setting('type', {
      type: 'select',
      options: types.map((value) => ({ value, label: typeName(value, texts) })),
    }),
    setting('hint', { type: 'text' }),
    ...(type === 'group' ? [] : [setting('required', { type: 'checkbox' })]),
    setting('disabled', { type: 'checkbox' }),
    ...typed,
    ...(/^(group|repeat|file)$/.test(type) ? [] : [setting('default', valueControl(field))]),
    asJson.includes('shown')
      ? setting('shown', {})
      : {
          key: 'shown.field',
          type: 'select',
          label: texts.shown,
          placeholder: texts.always,
          options: others.map(({ key, label }) => ({ value: key, label: label ?? key })),
        },
    ...(compared && compared.type !== 'checkbox' && !asJson.includes('shown')
      ? [{ ...compared, key: 'shown.equals', label: texts.equals, hint: texts.equalsHint }]
      : []),
  ];
}
