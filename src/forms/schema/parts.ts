import { isRecord } from '../form/json';
import type { Schema, SchemaDocument } from './document';

export type Source = Schema | boolean | undefined;

/** All the schemas that apply to one value, which are read together in place of merging them. */
export class Parts {
  readonly schemas: Schema[] = [];
  /** One of them is `false`. */
  forbidden = false;

  /** Follows `$ref` and `allOf`, and those conditions and dependencies that hold for `value`. */
  constructor(
    document: SchemaDocument,
    readonly sources: readonly Source[],
    value?: unknown,
  ) {
    const seen = new Set<Schema>();
    const add = (schema: Source): void => {
      if (schema === false) this.forbidden = true;
      if (!isRecord(schema) || seen.has(schema)) return;
      seen.add(schema);
      if (schema.$ref && (document.draft === '4' || document.draft === '7')) {
        // These drafts ignore what stands beside a reference, but a title there is surely meant.
        this.schemas.push(annotationsOf(schema));
        return add(document.referent(schema));
      }
      this.schemas.push(schema);
      add(document.referent(schema));
      schema.allOf?.forEach(add);
      if (value === undefined) return;
      if (schema.if !== undefined) add(document.accepts(value, schema.if) ? schema.then : schema.else);
      const dependencies: object = {
        ...schema.dependencies,
        ...schema.dependentSchemas,
        ...schema.dependentRequired,
      };
      for (const [name, dependency] of Object.entries(dependencies) as [string, Source | string[]][]) {
        if (isRecord(value) && Object.hasOwn(value, name))
          add(Array.isArray(dependency) ? { required: dependency } : dependency);
      }
    };
    sources.forEach(add);
  }

  /** The last word, since a condition's schema comes after the one that it refines. */
  last<Key extends keyof Schema>(keyword: Key): Schema[Key] | undefined {
    return this.schemas.findLast((schema) => schema[keyword] !== undefined)?.[keyword];
  }

  first<Key extends keyof Schema>(keyword: Key): Schema[Key] | undefined {
    return this.schemas.find((schema) => schema[keyword] !== undefined)?.[keyword];
  }

  text(keyword: 'title' | 'description'): string | undefined {
    const text: unknown = this.first(keyword);
    return typeof text === 'string' && text ? text : undefined;
  }

  /** The types that all allow; with none declared, the one that the keywords suggest. */
  get types(): string[] {
    const declared = this.schemas.flatMap(({ type }) => (type ? [[type].flat() as string[]] : []));
    const allows = (list: string[], type: string): boolean =>
      list.includes(type) || (type === 'integer' && list.includes('number'));
    if (declared.length)
      return [...new Set(declared.flat())].filter((type) => declared.every((list) => allows(list, type)));
    const hints = {
      object: ['properties'],
      array: ['items', 'prefixItems'],
      string: ['pattern', 'minLength', 'maxLength', 'format'],
      number: ['minimum', 'maximum'],
    };
    return Object.entries(hints)
      .filter(([, keywords]) => keywords.some((keyword) => this.first(keyword) !== undefined))
      .map(([type]) => type)
      .slice(0, 1);
  }

  get values(): unknown[] | undefined {
    const schema = this.schemas.findLast((other) => 'const' in other || other.enum);
    return schema && ('const' in schema ? [schema.const] : schema.enum);
  }

  get required(): Set<string> {
    return new Set(this.schemas.flatMap(({ required }) => required ?? []));
  }

  /** Each property's schemas, by name. */
  get properties(): Map<string, Source[]> {
    const properties = new Map<string, Source[]>();
    for (const [name, schema] of this.schemas.flatMap((part) => Object.entries(part.properties ?? {}))) {
      properties.set(name, [...(properties.get(name) ?? []), schema]);
    }
    return properties;
  }

  /** The schemas of an array's item at this index. */
  itemAt(index: number): Source[] {
    return this.schemas.map(({ items, prefixItems, additionalItems }) => {
      const tuple = (prefixItems ?? (Array.isArray(items) ? items : [])) as Source[];
      return index < tuple.length ? tuple[index] : Array.isArray(items) ? additionalItems : items;
    });
  }

  get tupleLength(): number {
    return Math.max(
      0,
      ...this.schemas.map(
        ({ items, prefixItems }) => (prefixItems ?? (Array.isArray(items) ? items : [])).length,
      ),
    );
  }
}

const annotations = new WeakMap<Schema, Schema>();

function annotationsOf(schema: Schema): Schema {
  const { title, description, default: initial } = schema as Record<string, unknown>;
  const kept = annotations.get(schema) ?? { title, description, default: initial };
  annotations.set(schema, kept);
  return kept;
}
