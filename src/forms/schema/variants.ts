import { fill } from '../../core';
import type { FieldDefinition, Variant } from '../form/definition';
import { isRecord } from '../form/json';
import type { Schema, SchemaDocument } from './document';
import { Parts } from './parts';
import { type Environment, type Position, toField } from './to-field';

interface Branches {
  readonly list: Schema[];
  readonly nullable: boolean;
  /** The one branch besides `null`. */
  readonly only?: Schema;
  /** The branches only constrain one plain type, so one control serves them all. */
  readonly sharedTypes?: string[];
}

/** The first `oneOf` or `anyOf` that is still open and makes a difference to what shows. */
export function branchesOf(
  document: SchemaDocument,
  parts: Parts,
  decided: readonly unknown[] = [],
): Branches | undefined {
  for (const list of parts.schemas.flatMap(({ oneOf, anyOf }) => [oneOf, anyOf])) {
    if (!list?.length || decided.includes(list)) continue;
    const all = list.map((schema) => ({ schema, parts: new Parts(document, [schema]) }));
    const real = all.filter((branch) => branch.parts.types.join() !== 'null');
    const nullable = real.length < all.length;
    const types = new Set(real.flatMap((branch) => branch.parts.types));
    if (
      !types.size &&
      !real.some(
        (branch) => branch.parts.values ?? branch.parts.first('oneOf') ?? branch.parts.first('anyOf'),
      )
    )
      continue;
    if (real.length === 1) return { list, nullable, only: real[0].schema };
    const isPlain = types.size === 1 && !types.has('object') && !types.has('array');
    return { list, nullable, sharedTypes: isPlain ? [...types] : undefined };
  }
  return undefined;
}

export function variantsOf(
  environment: Environment,
  parts: Parts,
  list: Schema[],
  position: Position,
): FieldDefinition {
  const { document } = environment;
  const inner: Position = {
    above: position.above,
    required: true,
    decided: [...(position.decided ?? []), list],
  };
  const shared = parts.properties;
  const own = new Map<Variant | undefined, string[]>();
  const variants = list.map((schema, index): Variant => {
    const branch = new Parts(document, [schema]);
    const { properties } = branch;
    const types = branch.types.length ? branch.types : parts.types;
    const fixed = [...properties].flatMap(([name, sources]) => {
      const { values } = new Parts(document, sources);
      return values?.length === 1 ? [[name, values[0]] as const] : [];
    });
    let field: FieldDefinition | undefined;
    const variant: Variant = {
      label:
        branch.text('title') ??
        (typeof fixed[0]?.[1] === 'string'
          ? fixed[0][1]
          : `${fill(environment.texts().option, { position: index + 1 })}${types.length ? ` (${types.join(', ')})` : ''}`),
      field: () =>
        (field ??= {
          ...toField(environment, [...parts.sources, schema], inner),
          label: undefined,
          hint: undefined,
          default: undefined,
        }),
      fit(value) {
        if (document.accepts(value, schema)) return 1e6;
        if (!isRecord(value))
          return Number(value != null && types.includes(Array.isArray(value) ? 'array' : typeof value));
        const matches = fixed.filter(([name, wanted]) => value[name] === wanted).length;
        return (
          matches * 1e3 +
          Object.keys(value).filter((name) => properties.has(name) && !shared.has(name)).length
        );
      },
      adopt(value, from) {
        if (!types.includes('object'))
          return branch.values?.length === 1
            ? branch.values[0]
            : types[0] === 'null'
              ? null
              : types[0] === 'array'
                ? []
                : undefined;
        const kept = Object.entries(isRecord(value) ? value : {}).filter(
          ([name]) => properties.has(name) || !own.get(from)?.includes(name),
        );
        return Object.fromEntries([...kept, ...fixed]);
      },
    };
    own.set(
      variant,
      [...properties.keys()].filter((name) => !shared.has(name)),
    );
    return variant;
  });
  const common = shared.size
    ? { ...toField(environment, parts.sources, inner), label: undefined, hint: undefined, default: undefined }
    : undefined;
  return { type: 'variant', variants, item: common };
}
