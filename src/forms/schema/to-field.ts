import { fill } from '../../core';
import { isObject } from '../../core/errors';
import type { Adapted, FieldDefinition, Option } from '../form/definition';
import type { FormOptions } from '../form/texts';
import type { Schema, SchemaDocument } from './document';
import { objectFields } from './object-fields';
import { Parts, type Source } from './parts';
import { branchesOf, variantsOf } from './variants';

export interface Environment {
  readonly document: SchemaDocument;
  readonly texts: () => FormOptions;
  /** Changes whenever the model does. */
  readonly version: () => number;
}

/** Where a schema stands, which decides how it shows. */
export interface Position {
  readonly name?: string;
  readonly required?: boolean;
  readonly isRow?: boolean;
  /** The object schemas around it, to tell recursion by. */
  readonly above: readonly Schema[];
  /** The `oneOf` and `anyOf` lists from which a branch has been chosen. */
  readonly decided?: readonly unknown[];
}

const FORMATS = new Map(
  Object.entries({
    email: 'email',
    uri: 'url',
    url: 'url',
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
  const parts = new Parts(document, sources);
  const { name, required, isRow } = position;
  const initial: unknown = parts.first('default');
  const branches = branchesOf(document, parts, position.decided);
  const types = branches?.sharedTypes ?? parts.types;
  const [type, otherType] = types.filter((other) => other !== 'null');
  const nullable = types.includes('null') || !!branches?.nullable;
  const base: FieldDefinition & { adapted: Adapted } = {
    key: name === undefined ? undefined : [name],
    label: parts.text('title') ?? name,
    hint: parts.text('description'),
    required,
    disabled: parts.first('readOnly') === true || undefined,
    // A default that breaks its own schema would make an untouched form invalid.
    default: sources.every((source) => document.accepts(initial, source ?? true)) ? initial : undefined,
    adapted: {
      empty: nullable && (required || isRow) ? null : isRow ? (type === 'string' ? '' : null) : undefined,
    },
  };
  const blank = (value: unknown): Adapted => ({
    ...base.adapted,
    blank: required || isRow ? (nullable && !isRow ? null : value) : undefined,
  });

  const options = optionsOf(document, parts);
  if (options)
    return {
      ...base,
      type: 'select',
      options,
      adapted: options.length === 1 ? blank(options[0].value) : base.adapted,
    };
  if (branches?.only) {
    const decided = [...(position.decided ?? []), branches.list];
    const field = toField(environment, [...sources, branches.only], { ...position, decided });
    return {
      ...field,
      adapted: { ...field.adapted, ...(nullable && required ? { empty: null, blank: null } : {}) },
    };
  }
  if (branches && !branches.sharedTypes)
    return { ...base, ...variantsOf(environment, parts, branches.list, position) };
  if (otherType && !(type === 'number' && otherType === 'integer')) return { ...base, type: 'json' };
  switch (type) {
    case 'string':
      return {
        ...base,
        type: FORMATS.get(parts.first('format') ?? '') ?? 'text',
        zoned: true,
        adapted: nullable ? blank(null) : base.adapted,
      };
    case 'number':
    case 'integer':
      return { ...base, type: 'number', adapted: nullable ? blank(null) : base.adapted };
    case 'boolean':
      return { ...base, type: 'checkbox', adapted: blank(false) };
    case 'array':
      return { ...base, ...arrayField(environment, parts, position), adapted: blank([]) };
    case 'object': {
      const isRecursive = parts.schemas.some(
        (schema) => schema.properties && position.above.includes(schema),
      );
      if (!parts.schemas.some((schema) => schema.properties ?? schema.required ?? schema.if))
        return { ...base, type: 'json', adapted: blank({}) };
      const optional = name !== undefined && (isRecursive || nullable);
      return {
        ...base,
        type: 'group',
        optional,
        fields: objectFields(environment, parts, position),
        adapted: isRecursive ? base.adapted : blank({}),
      };
    }
    default:
      return { ...base, type: 'json' };
  }
}

function arrayField(environment: Environment, parts: Parts, { above }: Position): FieldDefinition {
  const { tupleLength } = parts;
  const options =
    !tupleLength &&
    parts.first('uniqueItems') &&
    optionsOf(environment.document, new Parts(environment.document, parts.itemAt(0)));
  if (options) return { type: 'multiselect', options };
  const items: FieldDefinition[] = [];
  const item = (index: number): FieldDefinition => {
    const at = Math.min(index, tupleLength);
    return (items[at] ??= toField(environment, parts.itemAt(at), { isRow: true, above }));
  };
  const isClosed = parts.itemAt(tupleLength).includes(false);
  return { type: 'repeat', item, maxItems: isClosed ? tupleLength : parts.last('maxItems') };
}

/** From `enum` or `const`, or from alternatives that are each such. */
function optionsOf(document: SchemaDocument, parts: Parts): Option[] | undefined {
  const names: unknown = parts.first('enumNames');
  const label = (value: unknown): string =>
    isObject(value) || value === '' ? JSON.stringify(value) : String(value);
  const { values } = parts;
  if (values)
    return values.map((value, index) => ({
      value,
      label: label(Array.isArray(names) ? (names[index] ?? value) : value),
    }));
  const branches = (parts.first('oneOf') ?? parts.first('anyOf'))?.map(
    (branch) => new Parts(document, [branch]),
  );
  if (!branches?.length || !branches.every((branch) => branch.values)) return undefined;
  return branches.flatMap((branch) =>
    (branch.values ?? []).map((value, _, all) => ({
      value,
      label: (all.length === 1 && branch.text('title')) || label(value),
    })),
  );
}

export function nameless(environment: Environment, field: FieldDefinition): FieldDefinition {
  return field.label || field.type === 'group'
    ? field
    : { ...field, label: fill(environment.texts().value, {}) };
}
