import { fill } from '../../core';
import { isObject } from '../../core/errors';
import type { Adapted, FieldDefinition, Option } from '../form/definition';
import { copyJson, sameJson } from '../form/json';
import { fieldOrFallback } from '../form/json-fallback';
import type { SchemaDocument } from './document';
import type { Environment, Position } from './environment';
import { NEVER } from './keywords';
import { isOpen, objectFields } from './object-fields';
import { Parts, type Source } from './parts';
import { toProblems } from './problems';
import { branchesOf, variantsOf } from './variants';

const FORMATS = new Map(
  Object.entries({
    email: 'email',
    uri: 'url',
    date: 'date',
    time: 'time',
    'date-time': 'datetime',
    password: 'password',
    textarea: 'textarea',
    html: 'textarea',
  }),
);

/** The field for some schemas. What lies inside it is worked out only when it shows. */
export function toField(
  environment: Environment,
  sources: readonly Source[],
  position: Position,
): FieldDefinition {
  const { document } = environment;
  const parts = new Parts(sources);
  const { name, required, isRow, waits } = position;
  const branches = branchesOf(parts, position.decided);
  const types = branches?.sharedTypes ?? parts.types;
  const [type, otherType] = types.filter((other) => other !== 'null');
  const accepts = (value: unknown): boolean =>
    sources.every((source) => !source || document.accepts(value, source));
  const nullable =
    (types.includes('null') || !!branches?.nullable || !!parts.values?.includes(null)) && accepts(null);
  const isRecursive = sources.some((source) => source && document.isRecursive(source));
  const ofBranch = new Parts(sources.filter((source) => !position.general?.includes(source)));
  const initial: unknown = (ofBranch.first('default') === undefined ? parts : ofBranch).first('default');
  const mustExist = required || isRow;
  let empty: unknown;
  if (nullable && mustExist) empty = null;
  else if (isRow) empty = type === 'string' ? '' : null;
  const adapted: Adapted = {
    waits,
    empty,
    blank: nullable && required ? null : undefined,
  };
  const base: FieldDefinition = {
    key: name === undefined ? undefined : [name],
    label: parts.text('title') ?? (name?.trim() === '' ? JSON.stringify(name) : name),
    hint: parts.text('description'),
    required,
    disabled: parts.first('readOnly') === true || undefined,
    // A default that breaks its own schema would make an untouched form invalid; a recursive one has no end.
    default:
      (accepts(initial) || isOnlyIncomplete(document, sources, initial, !!mustExist)) &&
      !(isRecursive && isObject(initial))
        ? initial
        : undefined,
    adapted,
  };
  const blank = (value: unknown): Adapted =>
    isRow || (required && !nullable) ? { ...adapted, blank: value } : adapted;
  // An optional object or array is removed when emptied, or its own rules would make the form invalid.
  const container = (value: object): Adapted => ({
    ...blank(value),
    isIncomplete: (now) => name !== undefined && !required && !accepts(now),
    isVacant: (now) =>
      name !== undefined &&
      !required &&
      isObject(now) &&
      (sameJson(now, {}) ||
        ((Array.isArray(now) ? !now.length : Object.values(now).every(isBlank)) && !accepts(now))),
  });

  const options = optionsOf(
    environment,
    parts,
    nullable && type === 'boolean' && !otherType ? [true, false] : undefined,
  );
  if (options)
    return {
      ...base,
      type: 'select',
      options,
      adapted: options.length === 1 ? blank(options[0].value) : adapted,
    };
  if (branches?.only) {
    const decided = [...(position.decided ?? []), branches.list];
    const field = toField(environment, [...sources, branches.only], { ...position, decided });
    const optional = field.optional || (nullable && field.type === 'group' && name !== undefined);
    return {
      ...field,
      default: base.default ?? field.default,
      optional,
      adapted: nullable && (required || optional) ? adapted : field.adapted,
    };
  }
  if (branches && !branches.sharedTypes)
    return { ...base, ...variantsOf(environment, parts, branches.list, position) };
  if (otherType && ![type, otherType].every((one) => one === 'number' || one === 'integer'))
    return { ...base, type: 'json' };
  switch (type) {
    case 'string':
      return { ...base, type: FORMATS.get(parts.first('format') ?? '') ?? 'text', zoned: true };
    case 'number':
    case 'integer':
      return { ...base, type: 'number' };
    case 'boolean':
      return { ...base, type: 'checkbox', adapted: blank(false) };
    case 'array': {
      const positions = isRecursive ? 0 : parts.tupleLength;
      return {
        ...base,
        ...arrayField(environment, parts, positions),
        adapted: { ...container([]), positions },
      };
    }
    case 'object': {
      const json = { ...base, type: 'json', adapted: blank({}) };
      const hasNames = parts.schemas.some((schema) => schema.properties ?? schema.required ?? schema.if);
      if (!hasNames && !isOpen(parts)) return json;
      const optional = name !== undefined && ((isRecursive && hasNames) || nullable);
      const { properties } = parts;
      const needsMore = [...parts.required].some(
        (key) => new Parts(properties.get(key) ?? []).first('default') === undefined,
      );
      return {
        ...base,
        type: 'group',
        optional,
        fields: objectFields(environment, parts, {
          waits: !!waits || (name !== undefined && !required && needsMore),
          general: position.general,
        }),
        adapted: { ...(optional ? adapted : container({})), asJson: hasNames ? undefined : json },
      };
    }
    default:
      return { ...base, type: 'json', adapted: { ...adapted, isAnything: !types.length } };
  }
}

/** Whether a default is right as far as it goes, so that a person has only to add to it. */
function isOnlyIncomplete(
  document: SchemaDocument,
  sources: readonly Source[],
  value: unknown,
  mustExist: boolean,
): boolean {
  if (!isObject(value) || !Object.keys(value).length) return false;
  return sources
    .flatMap((source) => (source ? toProblems(source, document.errors(value, source), () => []) : []))
    .every(({ key }) => key === 'minItems' || (key === 'required' && mustExist));
}

function isBlank(value: unknown): boolean {
  return value == null || value === false || (isObject(value) && !Object.keys(value).length);
}

function arrayField(environment: Environment, parts: Parts, positions: number): FieldDefinition {
  const { tupleLength } = parts;
  const options =
    !tupleLength && parts.first('uniqueItems') && optionsOf(environment, new Parts(parts.itemAt(0)));
  if (options) return { type: 'multiselect', options };
  const items: FieldDefinition[] = [];
  const itemAt = (at: number): FieldDefinition => {
    if (at >= positions) return toField(environment, parts.itemAt(at), { isRow: true });
    const field = toField(environment, parts.itemAt(at), { required: at < (parts.last('minItems') ?? 0) });
    // A default must leave no gap before it.
    return at && item(at - 1).default === undefined ? { ...field, default: undefined } : field;
  };
  const item = (index: number, value?: unknown): FieldDefinition => {
    const at = Math.min(index, tupleLength);
    items[at] ??= itemAt(at);
    return fieldOrFallback(items[at], value);
  };
  const isClosed =
    parts.itemAt(tupleLength).includes(NEVER) ||
    (tupleLength > 0 && parts.first('unevaluatedItems') === NEVER);
  return { type: 'repeat', item, maxItems: isClosed ? tupleLength : parts.last('maxItems') };
}

/** From `enum` or `const`, or from alternatives that are each such. */
function optionsOf(environment: Environment, parts: Parts, otherwise?: unknown[]): Option[] | undefined {
  const names: unknown = parts.first('enumNames');
  const labelOf = (name: unknown): string => {
    const { yes, no, none } = environment.texts();
    const word = new Map<unknown, typeof yes>([
      [null, none],
      [true, yes],
      [false, no],
    ]).get(name);
    if (word) return fill(word, {});
    return typeof name === 'string' && name ? name : JSON.stringify(name);
  };
  const option = (value: unknown, name: unknown = value): Option => ({
    value: copyJson(value),
    label: labelOf(name),
  });
  const values = parts.values ?? otherwise;
  if (values) return values.map((value, index) => option(value, Array.isArray(names) ? names[index] : value));
  const branches = parts.alternatives.at(0)?.map((branch) => new Parts([branch]));
  if (!branches?.length || !branches.every((branch) => branch.values)) return undefined;
  return branches.flatMap((branch) =>
    (branch.values ?? []).map((value, _, all) =>
      option(value, all.length === 1 ? branch.text('title') : value),
    ),
  );
}
