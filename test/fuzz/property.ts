import fc from 'fast-check';
import { errors, warnings } from '../support';

const SEED = 8;

const builtIns = () =>
  [Object, Array, Function, String].flatMap((type) => [type, type.prototype]).map(Reflect.ownKeys);

/** Throws, where `expect` would only take note, so that fast-check shrinks the input to the least that fails. */
export function same(actual: unknown, expected: unknown) {
  const [got, wanted] = [fc.stringify(actual), fc.stringify(expected)];
  if (got !== wanted) throw new Error(`Got ${got}, not ${wanted}`);
}

/** Runs `check` on seeded inputs. None may throw, leave an unclaimed error or warning, or touch a prototype. */
export function forAll<T>(inputs: fc.Arbitrary<T>, check: (input: T) => unknown, numRuns = 300) {
  const before = builtIns();
  const property = fc.property(inputs, (input) => {
    try {
      check(input);
      same([...errors(), ...warnings()], []);
    } finally {
      errors();
    }
  });
  const result = fc.check(property, { seed: SEED, numRuns, includeErrorInReport: true });
  expect(fc.defaultReportMessage(result)).toBeUndefined();
  expect(builtIns()).toEqual(before);
}

/** Claims the errors that `action` throws or reports, and gives their codes; for one with none, its message. */
export function codes(action?: () => unknown) {
  const messages = [];
  try {
    action?.();
  } catch (error) {
    messages.push(error.message);
  }
  return [...new Set([...messages, ...errors()].map((text) => /^\[joinery:(.+?)]/.exec(text)?.[1] ?? text))];
}

export const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'valueOf', 'hasOwnProperty'];

/** Texts made of a grammar's own pieces, which come close to valid far more often than random letters do. */
export const textOf = (pieces: string[], maxLength = 5) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength });

export const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: 'binary' }),
  fc.constantFrom(...INHERITED, '{{1+1}}', '<b>', '$&'),
);

/** What data may hold, including objects that cannot be turned into a number or a text. */
export const anyValue = fc.oneof(
  anyText,
  fc.double(),
  fc.anything({
    key: fc.constantFrom('a', 'b', ...INHERITED),
    maxDepth: 2,
    maxKeys: 3,
    withNullPrototype: true,
    withBigInt: true,
    withDate: true,
  }),
  fc.constantFrom(Object.create(null), [Object.create(null)], { toString: 1 }, Symbol('odd')),
);
