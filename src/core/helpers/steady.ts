import type angular from 'angular';
import { isObject } from '../errors';
import { promiseOf } from './replies';
import { sameItems } from './same';
import { hasOnlyPureInputs, isOneTime, isRepeatKey } from '../../internals/expressions';

type Expression = angular.ICompiledExpression;
type Evaluate = (...args: unknown[]) => unknown;

/**
 * A filter or a call may give a new array of the same items each time, which a watcher takes for endless change.
 * This gives a copy of the expression that keeps its last result until the items differ. Make one for each watcher.
 * @param onFreshPromise Called if the expression makes a new promise each time. It is then evaluated no more.
 */
export function steadyExpression(expression: Expression, onFreshPromise?: () => void): Expression {
  if (!mayBeUnsteady(expression)) return expression;
  const evaluate = expression as Evaluate;
  let kept: unknown;
  let previous: unknown;
  let isStopped = false;

  const steady: Evaluate = (...args) => {
    if (isStopped) return kept;
    const now = evaluate(...args);
    if (now === kept) return (previous = now);
    if (onFreshPromise && promiseOf(now) && isFreshPromise(now, evaluate(...args))) {
      isStopped = true;
      onFreshPromise();
      return (kept = now);
    }
    const isCopy = expression.literal ? isSameLiteral(kept, now, evaluate(...args)) : isFreshCopy(now);
    previous = now;
    return isCopy ? kept : (kept = now);
  };
  // An array that comes twice is the caller's own, and edits must reach it rather than the one that it replaced.
  const isFreshCopy = (now: unknown): boolean =>
    now !== previous && Array.isArray(now) && Array.isArray(kept) && !promiseOf(now) && sameItems(now, kept);
  // With the expression's own properties, AngularJS still skips it while its inputs are unchanged.
  return Object.assign(steady, expression);
}

/** A property path and a constant are steady, and a one-time expression ends its own watcher. */
function mayBeUnsteady(expression: Expression): boolean {
  if (expression.constant !== false || !!expression.assign || isOneTime(expression)) return false;
  return !hasOnlyPureInputs(expression);
}

function isFreshPromise(first: unknown, second: unknown): boolean {
  if (first === second) return false;
  // Nobody else will hear of it, and `$q` would log its rejection as unhandled.
  promiseOf(second)?.then(undefined, () => undefined);
  return true;
}

/** `again` is a second evaluation. What it shares with `now` is the caller's data, and is compared by identity. */
function isSameLiteral(kept: unknown, now: unknown, again: unknown): boolean {
  if (Object.is(kept, now)) return true;
  if (now === again || !isObject(kept) || !isObject(now) || !isObject(again)) return false;
  const isPlain = Array.isArray(now) ? Array.isArray(kept) : Object.getPrototypeOf(now) === Object.prototype;
  // ng-repeat marks the objects that it shows.
  const keys = Object.keys(now);
  const keptKeys = Object.keys(kept).filter((key) => !isRepeatKey(key));
  return (
    isPlain &&
    sameItems(keys, keptKeys) &&
    keys.every((key) => isSameLiteral(kept[key], now[key], again[key]))
  );
}
