import type { OutputUnit } from '@cfworker/json-schema';
import type { Problem } from '../form/form-node';

export interface PlacedProblem extends Problem {
  readonly path: readonly string[];
}

/** These only announce the errors that follow them. */
const WRAPPERS =
  /^(\$ref|\$recursiveRef|allOf|if|(pattern|additional|unevaluated)?[pP]roperties|dependentSchemas|(prefix|additional|unevaluated)?[iI]tems|propertyNames)$/;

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
    false: 'notAllowed',
    not: 'notAllowed',
  }),
);
const FORMATS = new Map(
  Object.entries({
    email: 'email',
    uri: 'url',
    url: 'url',
    date: 'date',
    time: 'time',
    'date-time': 'datetimelocal',
  }),
);

/** The errors worth telling, each with its place. Of alternatives, only the chosen or the closest one's count. */
export function toProblems(
  errors: readonly OutputUnit[],
  chosenAt: (path: string[]) => number | undefined,
): PlacedProblem[] {
  const problems: PlacedProblem[] = [];
  const muted: { under: string; except?: string }[] = [];
  let isMuted = false;
  errors.forEach((error, index) => {
    const { keyword, keywordLocation: location } = error;
    // The error of a `false` schema does not say where that is, so it goes with the one before it.
    if (keyword !== 'false') {
      while (muted.length && !location.startsWith(muted[muted.length - 1].under)) muted.pop();
      isMuted =
        muted.some(({ except }) => !except || !location.startsWith(except)) || /\/contains\//.test(location);
    }
    if (isMuted || WRAPPERS.test(keyword) || /dependant schema/.test(error.error)) return;
    const path = error.instanceLocation
      .split('/')
      .slice(1)
      .map((step) => decodeURIComponent(step).replace(/~1/g, '/').replace(/~0/g, '~'));
    if (keyword !== 'oneOf' && keyword !== 'anyOf') return void problems.push(describe(error, path));
    const under = `${location}/`;
    const counts = new Map<string, number>();
    for (const { keywordLocation: inner, keyword: kind } of errors.slice(index + 1)) {
      if (!inner.startsWith(under) && kind !== 'false') break;
      const branch = /^\d+/.exec(inner.slice(under.length))?.[0];
      if (branch && kind !== 'false')
        counts.set(branch, (counts.get(branch) ?? 0) + (kind === 'type' ? 10 : 1));
    }
    const branch = chosenAt(path)?.toString() ?? [...counts].sort((a, b) => a[1] - b[1]).at(0)?.[0];
    const isTold = branch !== undefined && counts.has(branch) && !/\([1-9]\d* matches/.test(error.error);
    muted.push({ under, except: isTold ? `${under}${branch}/` : undefined });
    if (!isTold) problems.push({ path, key: 'invalid' });
  });
  return errors.length && !problems.length ? [{ path: [], key: 'invalid' }] : problems;
}

/** The validator gives names and limits only in its sentences. */
function describe({ keyword, error }: OutputUnit, path: string[]): PlacedProblem {
  const missing = /(?:required property|does not have) "([^]*)"\.$/.exec(error)?.[1];
  if (missing !== undefined) return { path: [...path, missing], key: 'required' };
  const format = keyword === 'format' ? FORMATS.get(/"(.*)"/.exec(error)?.[1] ?? '') : undefined;
  const expected = keyword === 'type' ? /Expected "(integer|number)"/.exec(error)?.[1] : undefined;
  const key = format ?? expected ?? KEYS.get(keyword) ?? 'invalid';
  const limit = error.match(/-?\d+(\.\d+)?(e[-+]?\d+)?/g)?.at(-1);
  return { path, key, values: { [key]: limit, limit } };
}
