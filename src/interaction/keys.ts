export type Orientation = 'horizontal' | 'vertical';

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The key, with left and right swapped in right-to-left text, so that `ArrowRight` always means onward. */
export function logicalKey(event: KeyboardEvent): string {
  const { key } = event;
  if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || !isRightToLeft(event.target as Element)) return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
}

export function hasModifier(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey;
}

/** Safari ends composition before the confirming key, which it marks only by the old code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || (event as { keyCode: number }).keyCode === 229;
}

/** The item that an arrow key, Home or End leads to, wrapping at the ends. Nothing for any other key. */
export function itemForKey<T>(
  event: KeyboardEvent,
  items: readonly T[],
  current: T | undefined,
  orientation: Orientation,
): T | undefined {
  if (hasModifier(event)) return undefined;
  const [back, onward] = orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
  const index = items.indexOf(current as T);
  switch (logicalKey(event)) {
    case onward:
      return items[(index + 1) % items.length];
    case back:
      return items.at(Math.max(index, 0) - 1);
    case 'Home':
      return items[0];
    case 'End':
      return items.at(-1);
    default:
      return undefined;
  }
}

/**
 * What each key does. A name is `event.key`, or `Space`, after any of `Mod+` (Control or Command), `Alt+` and
 * `Shift+`, in that order. `ArrowRight` means onward, so in right-to-left text it is the left arrow.
 * An action that gives `false` leaves its key to the browser.
 */
export type KeyTable = Readonly<Partial<Record<string, (event: KeyboardEvent) => unknown>>>;

/** Runs the action for a key, and says whether the key was used. A name without `Shift+` also serves with Shift. */
export function handleKey(event: KeyboardEvent, table: KeyTable): boolean {
  const key = logicalKey(event);
  // A browser's autofill sends events that have no key.
  if (!key || isComposing(event)) return false;
  const name = key === ' ' ? 'Space' : key.length === 1 ? key.toLowerCase() : key;
  const modifiers = (event.ctrlKey || event.metaKey ? 'Mod+' : '') + (event.altKey ? 'Alt+' : '');
  const action = (event.shiftKey && table[`${modifiers}Shift+${name}`]) || table[modifiers + name];
  if (!action || action(event) === false) return false;
  event.preventDefault();
  return true;
}
