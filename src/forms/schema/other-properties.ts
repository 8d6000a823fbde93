import { writeKey } from '../../interaction/paths';
import type { FieldDefinition } from '../form/definition';
import { copyJson, isRecord, sameJson } from '../form/json';

/** One JSON field for the properties of an object that have none of their own. */
export function otherProperties(named: ReadonlyMap<string, unknown>, label: string): FieldDefinition {
  const views = new WeakMap<object, object | undefined>();
  const others = (holder: object): [string, unknown][] =>
    Object.entries(holder).filter(
      ([name, value]) => !named.has(name) && name !== '$$hashKey' && value !== undefined,
    );
  const takes = (value: unknown): boolean =>
    isRecord(value) && !Object.keys(value).some((name) => named.has(name));
  return {
    key: [],
    type: 'json',
    label,
    adapted: {
      empty: {},
      takes,
      lens: {
        get(holder) {
          if (!isRecord(holder)) return undefined;
          const now = Object.fromEntries(others(holder));
          const seen = views.get(holder) ?? {};
          if (!sameJson(now, seen) && !sameJson(copyJson(now), seen))
            views.set(holder, others(now).length ? copyJson(now) : undefined);
          return views.get(holder);
        },
        // Half-typed text leaves the properties as they were.
        set(holder, value) {
          if (!takes(value)) return;
          for (const [name] of others(holder)) Reflect.deleteProperty(holder, name);
          for (const [name, inner] of others(value as object)) writeKey(holder, name, inner);
        },
      },
    },
  };
}
