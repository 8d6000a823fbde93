import { type OutputUnit, type Schema, validate } from '@cfworker/json-schema';
import { DefinitionError, tooLarge } from '../form/check-definition';
import { copyJson } from '../form/json';
import { Compiler } from './compile';
import { appliedWith } from './keywords';
import { badSchema, References } from './references';

export type { Schema };

/** How many schemas one check may apply: so many, and some more for each character of the data. */
const MAX_STEPS = 50_000;
const STEPS_PER_CHARACTER = 50;

/** A schema that is checked and ready to validate against. The caller's own is left as it is. */
export class SchemaDocument {
  readonly root: Schema;
  /** Why some properties have no field. */
  faults: readonly DefinitionError[] = [];

  private readonly recursive = new Map<Schema, boolean>();
  private data: unknown = null;
  private steps = 0;
  private allowance = 0;

  constructor(given: unknown, refs: Record<string, unknown>) {
    const countStep = (): void => {
      this.steps++;
      if (this.steps === MAX_STEPS) this.allowance = STEPS_PER_CHARACTER * JSON.stringify(this.data).length;
      if (this.steps > MAX_STEPS + this.allowance) throw tooCostly('#');
    };
    // The validator cannot be interrupted, but it reads `$recursiveRef` of each schema, so a getter can count and throw.
    const counted = Object.defineProperty({}, '$recursiveRef', { get: countStep });
    this.root = withSchemaErrors(() => {
      const compiler = new Compiler(new References(given, refs), () => {
        countStep();
        return Object.create(counted) as Schema;
      });
      const root = compiler.compile(given, '#');
      refuseRunaways(compiler.places);
      this.faults = compiler.faults;
      return root;
    });
  }

  /** `value` must be plain JSON. */
  errors(value: unknown, schema = this.root, all = true): OutputUnit[] {
    this.data = value;
    this.steps = 0;
    return withSchemaErrors(() => validate(value, schema, '2020-12', {}, !all).errors);
  }

  accepts(value: unknown, schema: Schema): boolean {
    return value !== undefined && !this.errors(copyJson(value), schema, false).length;
  }

  /** Whether showing all that is inside this schema would come back to it. Rows of an array wait to be added. */
  isRecursive(schema: Schema): boolean {
    const cached = this.recursive.get(schema);
    if (cached !== undefined) return cached;
    const reached = new Set(inside(schema));
    for (const other of reached) {
      if (other === schema) break;
      for (const inner of inside(other)) reached.add(inner);
    }
    this.recursive.set(schema, reached.has(schema));
    return reached.has(schema);
  }
}

function inside(schema: Schema): Schema[] {
  const { properties = {}, additionalProperties = [], items, prefixItems = [] } = schema;
  const held = [
    Object.values(properties),
    additionalProperties,
    prefixItems,
    Array.isArray(items) ? items : [],
  ];
  return [...appliedWith(schema), ...(held.flat() as Schema[])];
}

/** Refuses a schema that applies itself to the same value, or that multiplies into too many for one value. */
function refuseRunaways(places: ReadonlyMap<Schema, string>): void {
  const weights = new Map<Schema, number>();
  const weigh = (schema: Schema): number => {
    const place = places.get(schema) ?? '#';
    let weight = weights.get(schema);
    if (weight === 0) throw badSchema(place, 'it refers to itself without end. Break the loop');
    if (weight) return weight;
    weights.set(schema, 0);
    weight = appliedWith(schema).reduce((sum, other) => sum + weigh(other), 1);
    if (weight > MAX_STEPS) throw tooCostly(place);
    weights.set(schema, weight);
    return weight;
  };
  for (const schema of places.keys()) weigh(schema);
}

function tooCostly(place: string): DefinitionError {
  return new DefinitionError(
    'form-too-large',
    `at ${place}: a check would apply more than ${MAX_STEPS} schemas. Simplify its alternatives.`,
  );
}

function withSchemaErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof DefinitionError) throw error;
    const { name, message } = error as Error;
    const isOverflow = name === 'RangeError' || name === 'InternalError';
    throw isOverflow ? tooLarge('#', true) : badSchema('#', `${message.slice(0, 200)}. Correct it`);
  }
}
