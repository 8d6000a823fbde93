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
  let makesCopies = false;
  let isStopped = false;

  const steady: Evaluate = (...args) => {
    if (isStopped) return kept;
    const now = evaluate(...args);
    if (now === kept) {
      previous = now;
      return now;
    }
    if (onFreshPromise && promiseOf(now) && isFreshPromise(now, evaluate(...args))) {
      isStopped = true;
      kept = now;
      onFreshPromise();
      return now;
    }
    const isCopy = expression.literal ? isSameLiteral(kept, now, evaluate(...args)) : isCopyOfKept(now, args);
    previous = now;
    if (!isCopy) kept = now;
    return kept;
  };
  // An array that comes twice is the caller's own, and edits must reach it rather than the one that it replaced.
  const isCopyOfKept = (now: unknown, args: unknown[]): boolean => {
    if (now === previous || promiseOf(now)) return false;
    if (!Array.isArray(now) || !Array.isArray(kept) || !sameItems(now, kept)) return false;
    // Found out once, since a filter over a long list is too slow to run twice in every digest.
    makesCopies ||= evaluate(...args) !== now;
    return makesCopies;
  };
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
  const keys = Object.keys(now);
  const keptKeys = Object.keys(kept).filter((key) => !isRepeatKey(key));
  return (
    isPlain &&
    sameItems(keys, keptKeys) &&
    keys.every((key) => isSameLiteral(kept[key], now[key], again[key]))
  );
}
