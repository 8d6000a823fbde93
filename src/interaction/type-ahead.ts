import { fold } from './fold';
import { hasModifier } from './keys';

const PAUSE_MS = 700;

/** Finds an item by its first letters, typed in quick succession. */
export class TypeAhead {
  private typed = '';
  private lastTime = -Infinity;

  /** Whether the key spells something. A space does only in the middle of a word. */
  accepts(event: KeyboardEvent): boolean {
    if (event.timeStamp - this.lastTime > PAUSE_MS) this.typed = '';
    const spells = event.key.length === 1 && !hasModifier(event) && (event.key !== ' ' || this.typed !== '');
    if (!spells && event.key !== 'Shift') this.typed = '';
    return spells;
  }

  /** The index of the next label that matches, or -1. One letter, repeated, cycles through its items. */
  find(event: KeyboardEvent, count: number, current: number, labelAt: (index: number) => string): number {
    this.lastTime = event.timeStamp;
    const typed = (this.typed += fold(event.key));
    const cycles = [...typed].every((letter) => letter === typed[0]);
    const from = cycles ? current + 1 : Math.max(current, 0);
    for (const prefix of cycles && /^\D/.test(typed) ? [typed[0]] : [typed, ...(cycles ? [typed[0]] : [])]) {
      for (let step = 0; step < count; step++) {
        const index = (from + step) % count;
        if (fold(labelAt(index)).trimStart().startsWith(prefix)) return index;
      }
    }
    return -1;
  }
}
