import { dereference, type OutputUnit, type Schema, type SchemaDraft, validate } from '@cfworker/json-schema';
import { show } from '../../core/errors';
import { DefinitionError } from '../form/check-definition';
import { copyJson, isRecord } from '../form/json';

export type { Schema };

const BASE = new URL('https://schema.invalid/');
const LISTS = ['allOf', 'anyOf', 'oneOf', 'enum', 'prefixItems'];
const TYPES = /^(string|number|integer|boolean|object|array|null)$/;

/** A schema with its references resolved, ready to validate against. The caller's own is left as it is. */
export class SchemaDocument {
  readonly root: Schema | boolean;
  readonly draft: SchemaDraft;

  private readonly lookup = Object.create(null) as Record<string, Schema | boolean>;

  constructor(given: unknown, refs: Record<string, unknown> = {}) {
    if (!isRecord(given) && typeof given !== 'boolean') throw bad('#', `got ${show(given)}. Give an object`);
    this.root = attempt('#', () => load(given));
    attempt('#', () => dereference(this.root, this.lookup, BASE));
    for (const [uri, schema] of Object.entries(refs)) {
      attempt(uri, () => {
        const [copy, url] = [load(schema), new URL(uri.replace(/#$/, ''), BASE)];
        if (url.href in this.lookup) return;
        dereference(copy, this.lookup, url);
        this.lookup[url.href] = copy;
      });
    }
    const schemas = new Set(Object.values(this.lookup).filter((schema) => typeof schema === 'object'));
    for (const schema of schemas) this.review(schema);
    const isOld = [...schemas].some(
      ({ exclusiveMinimum, exclusiveMaximum }) => typeof (exclusiveMinimum ?? exclusiveMaximum) === 'boolean',
    );
    const named = /draft-0([346])|(2019-09|2020-12)/.exec(
      isRecord(given) && typeof given.$schema === 'string' ? given.$schema : '',
    );
    this.draft =
      (named?.[2] as SchemaDraft | undefined) ?? (isOld || (named && named[1] !== '6') ? '4' : '7');
  }

  /** What a schema's `$ref` or `$recursiveRef` leads to. */
  referent({
    __absolute_ref__: ref,
    __absolute_recursive_ref__: recursive,
  }: Schema): Schema | boolean | undefined {
    return this.lookup[ref ?? recursive ?? ''];
  }

  /** `value` must be plain JSON. */
  errors(value: unknown, schema = this.root, all = true): OutputUnit[] {
    return attempt('#', () => validate(value, schema, this.draft, this.lookup, !all).errors);
  }

  accepts(value: unknown, schema: Schema | boolean): boolean {
    return value !== undefined && !this.errors(copyJson(value), schema, false).length;
  }

  private review(schema: Schema): void {
    const place = decodeURI((schema.__absolute_uri__ ?? '').replace(BASE.href, '')) || '#';
    // The validator also files the contents of unknown keywords and of `dependencies`, which are no schemas.
    if (/\/(dependencies|examples|x-[^/]*)$/.test(place)) return;
    if (typeof schema.$ref === 'string' && this.referent(schema) === undefined) {
      throw new DefinitionError(
        'unresolved-ref',
        `at ${place}: nothing is known as ${show(schema.$ref)}, and nothing is fetched. Supply it in "refs".`,
      );
    }
    const list = LISTS.find((keyword) => keyword in schema && !Array.isArray(schema[keyword]));
    if (list) throw bad(`${place}/${list}`, 'give an array');
    const type = [schema.type ?? []].flat().find((name) => !TYPES.test(name));
    if (type !== undefined) throw bad(`${place}/type`, `there is no type ${show(type)}. Correct it`);
    if (typeof schema.pattern === 'string')
      schema.pattern = attempt(`${place}/pattern`, () => portable(schema.pattern ?? ''));
    // Draft 3 marked a property itself as required, and many forms still do.
    if (!Array.isArray(schema.required)) delete schema.required;
    for (const [name, property] of Object.entries(schema.properties ?? {})) {
      if (!isRecord(property) && typeof property !== 'boolean')
        throw bad(`${place}/properties/${name}`, `got ${show(property)}. Give an object`);
      if (isRecord(property) && (property.required as unknown) === true)
        schema.required = [...(schema.required ?? []), name];
    }
  }
}

/** The validator has no dynamic references. Within one document, the static ones mean the same. */
function load(schema: unknown): Schema | boolean {
  return JSON.parse(
    JSON.stringify(schema).replace(
      /"\$dynamic(Ref|Anchor)":"/g,
      (_, name: string) => `"$${name.toLowerCase()}":"`,
    ),
  ) as Schema;
}

/** Patterns are read in Unicode mode, which refuses needless escapes such as `\-`. */
function portable(pattern: string): string {
  const fixed = pattern.replace(/\\([^])/g, (escape, letter: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(letter) ? `\\x${letter.charCodeAt(0).toString(16)}` : escape,
  );
  return new RegExp(fixed, 'u') && fixed;
}

function bad(place: string, problem: string): DefinitionError {
  return new DefinitionError('bad-schema', `at ${place}: ${problem}.`);
}

function attempt<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isEndless = error instanceof RangeError || (error as Error).name === 'InternalError';
    throw bad(
      place,
      isEndless
        ? 'it refers to itself without end. Break the loop'
        : `${(error as Error).message.slice(0, 200)}. Correct it`,
    );
  }
}
