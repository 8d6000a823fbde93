import type { OutputUnit, Schema } from '@cfworker/json-schema';
import { readPath } from '../../interaction/paths';
import type { Problem } from '../form/definition';
import { ANYTHING } from './keywords';
import { stepsOf } from './references';

export interface PlacedProblem extends Problem {
  readonly path: readonly string[];
  /** It is about a property's name, or about its being there at all, rather than about its value. */
  readonly concerns?: 'name' | 'presence';
}

/** Errors of these keywords only introduce the errors that follow them. */
const WRAPPERS =
  /^(allOf|if|(pattern|additional|unevaluated)?[pP]roperties|(prefix|additional|unevaluated)?[iI]tems|propertyNames)$/;

const KEYS = new Map(
  Object.entries({
    minLength: 'minlength',
    maxLength: 'maxlength',
    minimum: 'min',
    maximum: 'max',
    exclusiveMinimum: 'above',
    exclusiveMaximum: 'below',
    multipleOf: 'step',
    pattern: 'pattern',
    format: 'pattern',
    minItems: 'minItems',
    maxItems: 'maxItems',
    minProperties: 'minItems',
    maxProperties: 'maxItems',
    uniqueItems: 'unique',
    enum: 'choice',
    const: 'choice',
    not: 'notAllowed',
  }),
);
const FORMATS = new Map(
  Object.entries({
    email: 'email',
    uri: 'url',
    date: 'date',
    time: 'time',
    'date-time': 'datetimelocal',
  }),
);

/** The errors to show, each with its path. Of alternatives, only the chosen or the closest branch counts. */
export function toProblems(
  root: Schema,
  errors: readonly OutputUnit[],
  chosenAt: (path: string[]) => unknown[],
): PlacedProblem[] {
  const problems: PlacedProblem[] = [];
  const collect = (list: readonly OutputUnit[]): void => {
    for (let index = 0; index < list.length; index++) {
      const error = list[index];
      const { keyword, keywordLocation } = error;
      const keywords = keywordLocation.replace(/\/(patternP|p)roperties\/[^/]*/g, '');
      if (WRAPPERS.test(keyword) || keywords.includes('/contains/')) continue;
      // A failed branch has evaluated nothing, so its properties only seem to be strays.
      if (keywords.includes('/unevaluated') && problems.length) continue;
      const path = stepsAt(error.instanceLocation);
      const keywordValue = (): unknown => readPath(root, stepsAt(keywordLocation));
      if (keywords.includes('/propertyNames/')) problems.push({ path, key: 'notAllowed', concerns: 'name' });
      else if (keyword === 'not' && keywordValue() === ANYTHING)
        problems.push({ path, key: 'notAllowed', concerns: 'presence' });
      else if (keyword !== 'oneOf' && keyword !== 'anyOf') problems.push(describe(error, path, keywordValue));
      else {
        const branches = (keywordValue() as Schema[]).map((schema) => ({
          schema,
          errors: [] as OutputUnit[],
        }));
        while (list[index + 1]?.keywordLocation.startsWith(`${keywordLocation}/`)) {
          const inner = list[++index];
          branches[parseInt(inner.keywordLocation.slice(keywordLocation.length + 1))].errors.push(inner);
        }
        const chosen = chosenAt(path);
        const branchErrors =
          branches.find(({ schema }) => chosen.includes(schema))?.errors ??
          closest(
            branches.map((branch) => branch.errors),
            error.instanceLocation,
          );
        if (branchErrors.length) collect(branchErrors);
        else problems.push({ path, key: 'invalid' });
      }
    }
  };
  collect(errors);
  return errors.length && !problems.length ? [{ path: [], key: 'invalid' }] : problems;
}

/** The errors of the branch that was most likely meant. With several for one control, none is. */
function closest(branches: OutputUnit[][], location: string): OutputUnit[] {
  const candidates = branches.filter(
    (errors) => !errors.some((error) => error.keyword === 'type' && error.instanceLocation === location),
  );
  const isInside = (error: OutputUnit): boolean =>
    error.instanceLocation !== location || error.keyword === 'required';
  if (candidates.length > 1 && !candidates.flat().some(isInside)) return [];
  const distance = (errors: OutputUnit[]): number =>
    errors.reduce((sum, { keyword }) => sum + (KEYS.get(keyword) === 'choice' ? 100 : 1), 0);
  return (candidates.length ? candidates : branches).sort((a, b) => distance(a) - distance(b)).at(0) ?? [];
}

function stepsAt(location: string): string[] {
  return stepsOf(decodeURIComponent(location));
}

/** Turns a validator's error into a `Problem`. The name of a missing property is only in the error's text. */
function describe(
  { keyword, error }: OutputUnit,
  path: string[],
  keywordValue: () => unknown,
): PlacedProblem {
  if (keyword === 'required')
    return { path: [...path, error.slice(error.indexOf('"') + 1, -2)], key: 'required' };
  const limit = keywordValue();
  if (keyword === 'type') {
    const numeric = ['number', 'integer'].find((type) => [limit].flat().includes(type));
    return { path, key: error.startsWith('Instance type "null"') ? 'required' : (numeric ?? 'invalid') };
  }
  const key = (keyword === 'format' && FORMATS.get(limit as string)) || (KEYS.get(keyword) ?? 'invalid');
  return { path, key, values: { [key]: limit, limit } };
}
