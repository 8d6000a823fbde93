import { type NumberProblem, readNumber } from './numbers';

const STRINGS = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/** The value of a JSON text that a person typed. A number that would lose digits is refused. */
export function readJson(text: string): { value: unknown } | { problem: NumberProblem } {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return { problem: 'unreadable' };
  }
  const numbers = text.replace(STRINGS, '').match(/\d[-+.\deE]*/g) ?? [];
  return numbers.some((one) => 'problem' in readNumber(one, 'en')) ? { problem: 'inexact' } : { value };
}
