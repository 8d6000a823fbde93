import { fold } from './fold';
import { hasModifier } from './keys';

const PAUSE_MS = 700;

/** Finds an item by its first letters, typed in quick succession. */
export class TypeAhead {
  private typed = '';
  private lastTime = -Infinity;

  /** Whether the key adds to the search text. A space does so only after other characters. */
  accepts(event: KeyboardEvent): boolean {
    if (event.timeStamp - this.lastTime > PAUSE_MS) this.typed = '';
    const isText = event.key.length === 1 && !hasModifier(event) && (event.key !== ' ' || this.typed !== '');
    if (!isText && event.key !== 'Shift') this.typed = '';
    return isText;
  }

  /** The index of the next label that matches, or -1. One letter, repeated, cycles through its items. */
  find(event: KeyboardEvent, count: number, current: number, labelAt: (index: number) => string): number {
    this.lastTime = event.timeStamp;
    this.typed += fold(event.key);
    const { typed } = this;
    const isOneLetter = [...typed].every((letter) => letter === typed[0]);
    const from = isOneLetter ? current + 1 : Math.max(current, 0);
    let prefixes = [typed];
    // A repeated digit may be a number such as 11, so that is tried before the next item that starts with 1.
    if (isOneLetter) prefixes = /^\d/.test(typed) ? [typed, typed[0]] : [typed[0]];
    for (const prefix of prefixes) {
      for (let step = 0; step < count; step++) {
        const index = (from + step) % count;
        if (fold(labelAt(index)).trimStart().startsWith(prefix)) return index;
      }
    }
    return -1;
  }
}
