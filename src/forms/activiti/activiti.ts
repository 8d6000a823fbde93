import { JoineryError } from '../../core';
import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import { readKey } from '../../interaction/paths';
import { readMoment, showMoment } from '../../values/dates';
import type { FieldDefinition } from '../form/definition';
import { INPUTS } from '../form/inputs';
import { formatJavaDate, hasZone, kindOf, parseJavaDate, PatternError } from './java-dates';

export interface FormProperty {
  id: string;
  name?: string | null;
  type?: string | null;
  value?: unknown;
  readable?: boolean;
  writable?: boolean;
  required?: boolean;
  datePattern?: string | null;
  enumValues?: { id: string; name?: string | null }[] | null;
}

/** What the engine's REST API gives for a task or a start form. */
export interface ActivitiFormData {
  taskId?: string | null;
  processDefinitionId?: string | null;
  formProperties: FormProperty[];
}

export interface ActivitiSubmission {
  taskId?: string;
  processDefinitionId?: string;
  properties: { id: string; value: string | null }[];
}

const TYPES = new Map(Object.entries({ long: 'long', double: 'number', boolean: 'checkbox' }));

/** The `jnActiviti` service: pure conversions between Activiti or Flowable form data and `<jn-form>`. */
export class Activiti {
  /**
   * The fields for `<jn-form>`.
   * @param overrides More for some fields, by id, such as `{bind}` to tie one to an outside variable.
   */
  toFields(formData: ActivitiFormData, overrides: Record<string, FieldDefinition> = {}): FieldDefinition[] {
    return each(formData, (property): FieldDefinition[] => {
      const { id, name, type, readable, writable, required } = property;
      if (readable === false && writable === false) return [];
      const field: FieldDefinition = {
        key: /^[\w-]+$/.test(id) && id !== '__proto__' ? id : [id],
        ...controlFor(property),
        label: name || id,
        // To the engine, "no" is an answer too.
        required: !!required && writable !== false && type !== 'boolean',
        disabled: writable === false,
      };
      return [{ ...field, ...(readKey(overrides, id) as FieldDefinition | undefined) }];
    }).flat();
  }

  /** The model for `<jn-form>`: each readable property's value, by id. */
  toModel(formData: ActivitiFormData): Record<string, unknown> {
    return Object.fromEntries(
      each(formData, (property) =>
        property.readable === false ? [] : [[property.id, read(property)] as const],
      ).flat(),
    );
  }

  /** Only what the engine accepts: writable properties, as text. One that was and is empty is left out. */
  toSubmission(formData: ActivitiFormData, model: object): ActivitiSubmission {
    const properties = each(formData, (property) => {
      const { id, type, writable, value: before } = property;
      const value = readKey(model, id);
      if (writable === false) return [];
      if (value != null && value !== '') return [{ id, value: write(property, value) }];
      if (type === 'boolean' && property.required) return [{ id, value: 'false' }];
      // An enum has no empty text among its values.
      return before == null || property.readable === false
        ? []
        : [{ id, value: isChoice(property) ? null : '' }];
    }).flat();
    const { taskId, processDefinitionId } = formData;
    if (taskId != null) return { taskId, properties };
    if (processDefinitionId != null) return { processDefinitionId, properties };
    throw bad('taskId', 'there is neither a taskId nor a processDefinitionId. Pass the form data as it came');
  }
}

function patternOf({ datePattern }: FormProperty): string {
  return datePattern || 'dd/MM/yyyy';
}

function isChoice({ type, enumValues }: FormProperty): boolean {
  return type === 'enum' || !!enumValues?.length;
}

function controlFor(property: FormProperty): FieldDefinition {
  const { type, value, enumValues } = property;
  if (isChoice(property))
    return {
      type: 'select',
      options: (enumValues ?? []).map(({ id, name }) => ({ value: id, label: name || id })),
    };
  if (type === 'date') return { type: kindOf(patternOf(property)), zoned: hasZone(patternOf(property)) };
  // An input of one line would drop the line breaks.
  return { type: TYPES.get(type ?? '') ?? (toText(value).includes('\n') ? 'textarea' : 'text') };
}

/** A number while that is exact, else its digits. Nothing if it is no 64-bit integer. */
function toLong(text: string): unknown {
  return INPUTS.get('long')?.parse(text.trim(), undefined, {});
}

function read(property: FormProperty): unknown {
  const { type, value } = property;
  const text = toText(value);
  if (!text) return null;
  if (isChoice(property)) return text;
  if (type === 'boolean') return text.toLowerCase() === 'true';
  if (type === 'long') return toLong(text) ?? text;
  if (type === 'double' && isFinite(Number(text))) return Number(text);
  if (type !== 'date') return text;
  const pattern = patternOf(property);
  // A variable that was set as text comes as it is, whatever the pattern: often in ISO form.
  const iso = parseJavaDate(text, pattern) ?? parseJavaDate(toJavaDate(text, pattern) ?? '', pattern);
  if (!iso) throw new PatternError(`the date ${show(text)} does not follow ${show(pattern)}`);
  return iso;
}

function write(property: FormProperty, value: unknown): string {
  const { type } = property;
  if (type === 'date') {
    const text = toJavaDate(value, patternOf(property));
    if (text === undefined) throw new PatternError(`${show(value)} is no date such as "2024-03-01"`);
    return text;
  }
  if (isObject(value)) throw new PatternError(`${show(value)} cannot be sent as text`);
  if (type === 'double' && isNaN(Number(value)) && value !== 'NaN')
    throw new PatternError(`${show(value)} is no number`);
  if (type !== 'long') return toText(value);
  const long = typeof value === 'number' && !Number.isSafeInteger(value) ? undefined : toLong(toText(value));
  if (long === undefined) throw new PatternError(`${show(value)} is no exact whole number of 64 bits`);
  return toText(long);
}

/** What the form shows for a `Date` or an ISO text, in the pattern. An offset stays if the pattern has room for it. */
function toJavaDate(value: unknown, pattern: string): string | undefined {
  const kind = kindOf(pattern);
  const given = typeof value === 'string' ? value.replace(/(T.*[+-]\d\d)(\d\d)$/, '$1:$2') : value;
  const shown = showMoment(kind, given);
  if (formatJavaDate(shown, pattern) === undefined) return undefined;
  if (kind === 'date' || !hasZone(pattern)) return formatJavaDate(shown, pattern);
  const hasOffset = typeof given === 'string' && /:.*[Z+-]/.test(given);
  return formatJavaDate(hasOffset ? given : (readMoment(kind, shown, undefined, true) as string), pattern);
}

function each<T>(formData: ActivitiFormData, convert: (property: FormProperty) => T): T[] {
  const properties: unknown = (formData as Partial<ActivitiFormData> | null | undefined)?.formProperties;
  if (!Array.isArray(properties)) throw bad('formProperties', `got ${show(properties)}. Give an array`);
  return properties.map((property: unknown, index) => {
    const path = `formProperties[${index}]`;
    if (!hasId(property)) throw bad(path, `got ${show(property)}. Give an object with an id`);
    const options = property.enumValues ?? [];
    if (!Array.isArray(options) || !options.every(hasId))
      throw bad(`${path}.enumValues`, `got ${show(options)}. Give an array of {id, name}`);
    try {
      return convert(property);
    } catch (error) {
      throw error instanceof PatternError
        ? bad(`${path} (${property.id})`, `${error.message}. Correct it`)
        : error;
    }
  });
}

function hasId(value: unknown): value is FormProperty {
  return isObject(value) && typeof value.id === 'string';
}

function bad(path: string, problem: string): JoineryError {
  return new JoineryError('bad-form-data', `jnActiviti at ${path}: ${problem}.`);
}
