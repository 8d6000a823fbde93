import { sameItems } from '../../collections/snapshot';
import { fill } from '../../core';
import { writeKey } from '../../interaction/paths';
import type { Adapted, FieldDefinition } from '../form/definition';
import { isRecord, sameJson } from '../form/json';
import { Parts, type Source } from './parts';
import { type Environment, type Position, toField } from './to-field';

interface Known {
  readonly inputs: unknown[];
  readonly field: FieldDefinition;
}

const EMPTY = {};

/** An object's fields, which its conditions and dependencies make depend on its value. */
export function objectFields(
  environment: Environment,
  fixed: Parts,
  position: Position,
): (value: unknown) => FieldDefinition[] {
  const above = [...position.above, ...fixed.schemas];
  const known = new Map<string, Known[]>();
  const latest = new WeakMap<object, { version: number; fields: FieldDefinition[] }>();
  const varies = fixed.schemas.some(
    (schema) =>
      schema.additionalProperties === false ||
      ['if', 'dependencies', 'dependentSchemas', 'dependentRequired'].some((keyword) => keyword in schema),
  );

  // The same schemas give the same definition, so that nothing is rebuilt while a person types.
  const fieldFor = (name: string, sources: Source[], required: boolean): FieldDefinition => {
    const inputs = [required, ...sources];
    const found = known.get(name)?.find((other) => sameItems(other.inputs, inputs));
    const field = found?.field ?? toField(environment, sources, { name, required, above });
    if (!found) known.set(name, [...(known.get(name) ?? []), { inputs, field }]);
    return field;
  };

  const work = (value: Record<string, unknown>): FieldDefinition[] => {
    const parts = new Parts(environment.document, fixed.sources, value);
    const { properties, required } = parts;
    for (const name of required)
      if (!properties.has(name)) properties.set(name, [parts.first('additionalProperties') || undefined]);
    const fields = [...properties]
      .filter(([name, sources]) => !sources.includes(false) || Object.hasOwn(value, name))
      .map(([name, sources]) => fieldFor(name, sources, required.has(name)));
    const extra = parts.last('additionalProperties') ?? parts.last('unevaluatedProperties');
    const hasOthers = Object.keys(value).some((name) => !properties.has(name) && name !== '$$hashKey');
    if (!(isRecord(extra) || parts.first('patternProperties') || (extra === false && hasOthers)))
      return fields;
    const label = fill(environment.texts().otherProperties, {});
    return [...fields, { key: [], type: 'json', label, adapted: { lens: othersThan(properties) } }];
  };

  return (given) => {
    const value = varies && isRecord(given) ? given : EMPTY;
    const version = varies ? environment.version() : 0;
    const before = latest.get(value);
    if (before?.version === version) return before.fields;
    const fields = work(value);
    latest.set(value, { version, fields });
    return fields;
  };
}

const views = new WeakMap<object, object | undefined>();

/** The properties that have no field of their own, as one object. */
function othersThan(named: ReadonlyMap<string, unknown>): Adapted['lens'] {
  const others = (holder: object): [string, unknown][] =>
    Object.entries(holder).filter(([name]) => !named.has(name) && name !== '$$hashKey');
  return {
    get(holder) {
      if (!isRecord(holder)) return undefined;
      const now = Object.fromEntries(others(holder));
      if (!sameJson(now, views.get(holder) ?? {})) views.set(holder, now);
      return views.get(holder);
    },
    set(holder, value) {
      for (const [name] of others(holder)) Reflect.deleteProperty(holder, name);
      for (const [name, inner] of isRecord(value) ? others(value) : []) writeKey(holder, name, inner);
    },
  };
}
