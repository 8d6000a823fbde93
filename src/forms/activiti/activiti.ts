import { JoineryError } from '../../core';
import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import { readKey } from '../../interaction/paths';
import { showMoment } from '../form/dates';
import type { FieldDefinition } from '../form/definition';
import { formatJavaDate, hasTime, hasZone, parseJavaDate, PatternError } from './java-dates';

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
  /** @param overrides More for some fields, by id, such as `{bind}` to tie one to an outside variable. */
  toFields(formData: ActivitiFormData, overrides: Record<string, FieldDefinition> = {}): FieldDefinition[] {
    return each(formData, (property): FieldDefinition[] => {
      const { id, name, type, readable, writable, required, enumValues } = property;
      if (readable === false && writable === false) return [];
      const options =
        type === 'enum' || enumValues?.length
          ? (enumValues ?? []).map((option) => ({ value: option.id, label: option.name ?? option.id }))
          : undefined;
      const moment =
        type === 'date'
          ? { type: hasTime(patternOf(property)) ? 'datetime' : 'date', zoned: hasZone(patternOf(property)) }
          : undefined;
      const field: FieldDefinition = {
        key: /^[\w-]+$/.test(id) && id !== '__proto__' ? id : [id],
        type: options ? 'select' : (TYPES.get(type ?? '') ?? 'text'),
        label: name || id,
        // To the engine, "no" is an answer too.
        required: !!required && writable !== false && type !== 'boolean',
        disabled: writable === false,
      };
      return [
        {
          ...field,
          ...(options && { options }),
          ...moment,
          ...(readKey(overrides, id) as FieldDefinition | undefined),
        },
      ];
    }).flat();
  }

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
        : [{ id, value: type === 'enum' ? null : '' }];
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

function read(property: FormProperty): unknown {
  const { type, value } = property;
  const text = toText(value);
  if (type === 'boolean') return value == null || value === '' ? null : text.toLowerCase() === 'true';
  if (!text) return null;
  if (type === 'long') return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  if (type === 'double' && isFinite(Number(text))) return Number(text);
  if (type !== 'date') return text;
  // Some engines give a date in ISO form, whatever its pattern.
  const iso =
    parseJavaDate(text, patternOf(property)) ??
    (/^\d{4}-\d\d-\d\d/.test(text) && showMoment(hasTime(patternOf(property)) ? 'datetime' : 'date', text));
  if (!iso) throw new PatternError(`the date ${show(text)} does not follow ${show(patternOf(property))}`);
  return iso;
}

function write(property: FormProperty, value: unknown): string {
  const { type } = property;
  const pattern = patternOf(property);
  if (type === 'long') {
    const digits = typeof value === 'number' && !Number.isSafeInteger(value) ? '' : toText(value).trim();
    if (!/^[-+]?\d+$/.test(digits)) throw new PatternError(`${show(value)} is no exact whole number`);
    return digits;
  }
  if (type !== 'date') return toText(value);
  const iso =
    value instanceof Date
      ? hasZone(pattern)
        ? value.toISOString()
        : showMoment(hasTime(pattern) ? 'datetime' : 'date', value)
      : toText(value);
  const text = formatJavaDate(iso, pattern);
  if (text === undefined) throw new PatternError(`${show(value)} is no date such as "2024-03-01"`);
  return text;
}

function each<T>(formData: ActivitiFormData, convert: (property: FormProperty) => T): T[] {
  const properties: unknown = (formData as Partial<ActivitiFormData> | null | undefined)?.formProperties;
  if (!Array.isArray(properties)) throw bad('formProperties', `got ${show(properties)}. Give an array`);
  return properties.map((property: unknown, index) => {
    const path = `formProperties[${index}]`;
    if (!isObject(property) || typeof property.id !== 'string' || !Array.isArray(property.enumValues ?? [])) {
      throw bad(path, `got ${show(property)}. Give an object with an id, and an array for any enumValues`);
    }
    try {
      return convert(property as unknown as FormProperty);
    } catch (error) {
      throw error instanceof PatternError
        ? bad(`${path} (${property.id})`, `${error.message}. Correct it`)
        : error;
    }
  });
}

function bad(path: string, problem: string): JoineryError {
  return new JoineryError('bad-form-data', `jnActiviti at ${path}: ${problem}.`);
}
