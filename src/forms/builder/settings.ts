import { readKey } from '../../interaction/paths';
import { hasLineBreaks } from '../../values/lines';
import { type FieldDefinition, typeOf } from '../form/definition';
import { isRecord } from '../form/json';
import type { RichSettings } from './draft';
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
  dependsOn: ['multiselect', [...CHOICES, 'multiselect']],
  autocomplete: ['text', [...TEXTS, ...NUMBERS, ...MOMENTS, 'suggest']],
  minLength: ['number', TEXTS],
  maxLength: ['number', TEXTS],
  pattern: ['text', TEXTS],
  min: ['value', [...NUMBERS, ...MOMENTS]],
  max: ['value', [...NUMBERS, ...MOMENTS]],
  zoned: ['checkbox', ['time', 'datetime']],
  precision: ['number', ['decimal']],
  scale: ['number', ['decimal']],
  accept: ['text', ['file']],
  maxSize: ['text', ['file']],
  multiple: ['checkbox', ['file']],
  minItems: ['number', ['multiselect', 'repeat']],
  maxItems: ['number', ['multiselect', 'repeat']],
  optional: ['checkbox', ['group']],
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

/** What the settings of a field offer of the fields around it. */
export interface Surroundings {
  /** The fields that it can depend on, and `subject` the one that it does. */
  readonly answers: FieldDefinition[];
  readonly subject?: FieldDefinition;
  /** Whether it is the `item` of a repeat, which has no key and always shows. */
  readonly isItem: boolean;
  readonly itemSettings?: FieldDefinition[];
}

type Setting = (key: keyof BuilderOptions, control: FieldDefinition) => FieldDefinition;

/** The form that edits a field is itself a generated form. `original` is the field as it was opened. */
export function settingsFor(
  field: FieldDefinition,
  original: FieldDefinition,
  { asJson, asLines }: RichSettings,
  around: Surroundings,
  texts: BuilderOptions,
): FieldDefinition[] {
  const type = typeOf(field);
  const setting: Setting = (key, control) => {
    const label = texts[key] as string;
    if (asJson.includes(key)) return { key, label, type: 'json', hint: texts.asJson };
    const needsLines = asLines.includes(key) || (key === 'default' && type === 'textarea');
    const hint =
      control.type === 'json' ? texts.asJson : (readKey(texts, `${key}Hint`) as string | undefined);
    return {
      key,
      label,
      hint,
      ...control,
      ...(needsLines && control.type === 'text' && { type: 'textarea' }),
    };
  };
  // Changing a group to a plain type would lose the fields in it.
  const types = [...new Set([...texts.types, type])].filter((other) =>
    field.item ? other === type : holdsFields({ type: other }) === holdsFields(field),
  );
  const typed = (Object.keys(TYPED_SETTINGS) as TypedSetting[])
    .filter((key) => applies(key, type) || (field[key] != null && !applies(key, typeOf(original))))
    .map((key) => setting(key, typedControl(key, field, original, around, texts)));
  const message = rowControl(
    texts.message,
    { error: texts.error, text: texts.messageText },
    original.messages,
  );
  const isContainer = /^(group|repeat)$/.test(type);
  return [
    setting('label', { type: 'text' }),
    ...(around.isItem ? [] : [setting('key', { type: 'text' })]),
    setting('type', {
      type: 'select',
      options: types.map((value) => ({ value, label: typeName(value, texts) })),
    }),
    setting('hint', { type: 'text' }),
    ...(type === 'group' ? [] : [setting('required', { type: 'checkbox' })]),
    setting('disabled', { type: 'checkbox' }),
    ...typed,
    ...(isContainer || type === 'file' ? [] : [setting('default', valueControl(field))]),
    ...(around.isItem ? [] : conditionSettings(setting, asJson.includes('shown'), around, texts)),
    ...(isContainer && !original.validate ? [] : [setting('validate', { type: 'text' })]),
    ...(type === 'group' && !original.messages
      ? []
      : [setting('messages', { type: 'repeat', hint: texts.errorHint, item: message })]),
    ...(type === 'repeat' ? [setting('hasItem', { type: 'checkbox' })] : []),
    ...(field.item ? [setting('item', { type: 'group', fields: around.itemSettings })] : []),
  ];
}

function typedControl(
  key: TypedSetting,
  field: FieldDefinition,
  original: FieldDefinition,
  { answers }: Surroundings,
  texts: BuilderOptions,
): FieldDefinition {
  const [type] = TYPED_SETTINGS[key];
  if (type === 'value') return valueControl(field);
  if (key === 'dependsOn') return { type, options: answers.map(toOption) };
  if (key !== 'options') return { type };
  return {
    type,
    item: rowControl(texts.option, { label: texts.label, value: texts.value }, original.options),
  };
}

/** A row of texts. If the `saved` rows hold a line break, they get controls that keep it. */
function rowControl(label: string, labels: Record<string, string>, saved: unknown): FieldDefinition {
  const values = Object.values(saved ?? {}).flatMap((row: unknown) =>
    isRecord(row) ? Object.values(row) : [row],
  );
  const type = values.some(hasLineBreaks) ? 'textarea' : 'text';
  return { label, fields: Object.entries(labels).map(([key, name]) => ({ key, type, label: name })) };
}

function conditionSettings(
  setting: Setting,
  isJson: boolean,
  { answers, subject }: Surroundings,
  texts: BuilderOptions,
): FieldDefinition[] {
  const whenHidden = setting('whenHidden', {
    type: 'select',
    placeholder: texts.asForm,
    options: (['keep', 'clear'] as const).map((value) => ({ value, label: texts[value] })),
  });
  if (isJson) return [setting('shown', {}), whenHidden];
  const compared = subject && valueControl(typeOf(subject) === 'multiselect' ? { type: 'json' } : subject);
  return [
    {
      key: 'shown.field',
      type: 'select',
      label: texts.shown,
      placeholder: texts.always,
      options: answers.map(toOption),
    },
    ...(compared && compared.type !== 'checkbox'
      ? [{ ...compared, key: 'shown.equals', label: texts.equals, hint: texts.equalsHint }]
      : []),
    whenHidden,
  ];
}

/** Fields in other groups may share a label, so those show their path too. */
function toOption({ key, label }: FieldDefinition): object {
  const isFar = typeof key === 'string' && key.startsWith('/');
  return { value: key, label: label && isFar ? `${label} (${key.slice(1)})` : (label ?? key) };
}
