import { sameItems } from '../../core/same';
import { fill } from '../../core';
import { readKey } from '../../interaction/paths';
import type { FieldDefinition } from '../form/definition';
import { isRecord } from '../form/json';
import { conditionalParts } from './conditional-parts';
import type { Schema } from './document';
import { NEVER } from './keywords';
import { otherProperties } from './other-properties';
import { Parts, type Source } from './parts';
import { type Environment, showing, toField } from './to-field';

/** The fields of an object while one set of schemas applies to it. */
interface Layout {
  readonly schemas: Schema[];
  readonly named: { name: string; field: FieldDefinition; isForbidden: boolean }[];
  /** The field for the remaining properties, if the value needs one. */
  readonly others: (value: object) => FieldDefinition[];
}

const EMPTY = {};
const OPENERS = ['patternProperties', 'propertyNames', 'minProperties'];

/** An object's fields, which its conditions and dependencies make depend on its value. */
export function objectFields(
  environment: Environment,
  fixed: Parts,
  waits: boolean,
): (value: unknown) => FieldDefinition[] {
  const known = new Map<string, { inputs: unknown[]; field: FieldDefinition }[]>();
  const latest = new WeakMap<object, { version: number; layout: Layout; fields: FieldDefinition[] }>();
  const partsFor = conditionalParts(environment.document, fixed);
  let last: Layout | undefined;

  // The same schemas give the same definition, so that nothing is rebuilt while a person types.
  const fieldFor = (name: string, sources: Source[], required: boolean): FieldDefinition => {
    const inputs = [required, ...sources];
    const found = known.get(name)?.find((other) => sameItems(other.inputs, inputs));
    const field = found?.field ?? toField(environment, sources, { name, required, waits });
    if (!found) known.set(name, [...(known.get(name) ?? []), { inputs, field }]);
    return field;
  };

  const layOut = (parts: Parts): Layout => {
    const { properties, required } = parts;
    const extra = (parts.last('additionalProperties') ?? parts.last('unevaluatedProperties')) as Source;
    const maybeRequired = fixed.alternatives
      .filter(onlyRequires)
      .flatMap((list) => [...new Parts(list).required]);
    for (const name of [...required, ...maybeRequired])
      if (!properties.has(name)) properties.set(name, [extra === NEVER ? undefined : extra]);
    const isOpen = (extra && extra !== NEVER) || OPENERS.some((keyword) => parts.first(keyword));
    const isLimited = extra === NEVER || parts.first('maxProperties') !== undefined;
    const others = otherProperties(properties, fill(environment.texts().otherProperties, {}));
    return {
      schemas: parts.schemas,
      named: Array.from(properties, ([name, sources]) => ({
        name,
        field: fieldFor(name, sources, required.has(name)),
        isForbidden: sources.includes(NEVER),
      })),
      others: (value) => (isOpen || (isLimited && others.adapted?.lens?.get(value)) ? [others] : []),
    };
  };

  return (given) => {
    const value = isRecord(given) ? given : EMPTY;
    const version = environment.version();
    const before = latest.get(value);
    if (before?.version === version) return before.fields;
    const parts = partsFor(value);
    const layout = (last =
      [before?.layout, last].find((other) => other && sameItems(other.schemas, parts.schemas)) ??
      layOut(parts));
    const fields = layout.named
      .filter(({ name, isForbidden }) => !isForbidden || Object.hasOwn(value, name))
      .map(({ name, field }) => showing(field, readKey(value, name)))
      .concat(layout.others(value));
    latest.set(value, { version, layout, fields });
    return fields;
  };
}

function onlyRequires(branches: Schema[]): boolean {
  return !new Parts(branches).first('properties');
}
