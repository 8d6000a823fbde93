import { fill } from '../../core';
import { readKey } from '../../interaction/paths';
import type { FieldDefinition, Variant } from '../form/definition';
import { copyJson, isRecord } from '../form/json';
import { carryOver } from './carry-over';
import type { Schema } from './document';
import { isOfType, Parts, type Source } from './parts';
import type { Environment, Position } from './environment';

interface Branches {
  readonly list: Schema[];
  readonly nullable: boolean;
  /** The one branch besides `null`. */
  readonly only?: Schema;
  /** The branches only constrain one plain type, so one control serves them all. */
  readonly sharedTypes?: string[];
}

/** A valid value outranks any other, and a matching marker outranks any number of known properties. */
const FIT_OF_VALID_VALUE = 1e6;
const FIT_PER_MARKER = 1e3;

const INITIAL_VALUES: Record<string, unknown> = { null: null, array: [], boolean: false };

/** The first `oneOf` or `anyOf` that is still open and makes a difference to what shows. */
export function branchesOf(parts: Parts, decided: readonly unknown[] = []): Branches | undefined {
  for (const list of parts.alternatives) {
    if (!list.length || decided.includes(list)) continue;
    const all = list.map((schema) => ({ schema, parts: new Parts([schema]) }));
    const real = all.filter((branch) => branch.parts.types.join() !== 'null');
    const nullable = real.length < all.length;
    const types = new Set(real.flatMap((branch) => branch.parts.types));
    if (!types.size && !real.some((branch) => branch.parts.values ?? branch.parts.alternatives.length))
      continue;
    if (real.length === 1) return { list, nullable, only: real[0].schema };
    const isPlain =
      types.size === 1 &&
      !types.has('object') &&
      !types.has('array') &&
      (parts.types.length > 0 || real.every((branch) => branch.parts.types.length));
    return { list, nullable, sharedTypes: isPlain ? [...types] : undefined };
  }
  return undefined;
}

/** Also where the reference is wrapped in an `allOf`, to put a description beside it. */
function referenceNameOf({ referenceName, allOf, properties }: Schema): string | undefined {
  const isWrapper = allOf?.length === 1 && !properties;
  return (referenceName as string | undefined) ?? (isWrapper ? referenceNameOf(allOf[0]) : undefined);
}

export function variantsOf(
  environment: Environment,
  parts: Parts,
  list: Schema[],
  position: Position,
): FieldDefinition {
  const { document } = environment;
  const inner: Position = {
    required: true,
    general: position.general ?? parts.sources,
    decided: [...(position.decided ?? []), list],
  };
  const unlabeledField = (sources: readonly Source[]): FieldDefinition => ({
    ...environment.toField(sources, inner),
    label: undefined,
    hint: undefined,
    default: undefined,
  });
  const shared = parts.properties;
  const withBranch = (schema: Source): Parts => new Parts([...parts.sources, schema]);
  const variants = list.map((schema, index): Variant => {
    const branch = new Parts([schema]);
    const { properties } = branch;
    const types = branch.types.length ? branch.types : parts.types;
    const { markers } = branch;
    const fixed = markers.flatMap(([name, values]) =>
      values.length === 1 ? [[name, values[0]] as const] : [],
    );
    let field: FieldDefinition | undefined;
    return {
      label:
        branch.text('title') ??
        (typeof fixed[0]?.[1] === 'string' ? fixed[0][1] : undefined) ??
        referenceNameOf(schema) ??
        `${fill(environment.texts().option, { position: index + 1 })}${types.length ? ` (${types.join(', ')})` : ''}`,
      source: schema,
      field() {
        field ??= unlabeledField([...parts.sources, schema]);
        return field;
      },
      fit(value) {
        if (document.accepts(value, schema)) return FIT_OF_VALID_VALUE;
        if (value == null) return 0;
        if (!isRecord(value)) return isOfType(value, types) ? 1 : 0;
        return (
          markers.filter(([name, values]) => values.includes(readKey(value, name))).length * FIT_PER_MARKER +
          Object.keys(value).filter((name) => properties.has(name) && !shared.has(name)).length
        );
      },
      adopt(value, from) {
        if (!types.includes('object'))
          return copyJson(branch.values?.length === 1 ? branch.values[0] : INITIAL_VALUES[types[0]]);
        const kept = isRecord(value)
          ? carryOver(value, withBranch(from?.source as Source), withBranch(schema))
          : {};
        return { ...kept, ...Object.fromEntries(copyJson(fixed)) };
      },
    };
  });
  const showsShared =
    shared.size > 0 && !parts.sources.some((source) => source && document.isRecursive(source));
  return { type: 'variant', variants, item: showsShared ? unlabeledField(parts.sources) : undefined };
}
