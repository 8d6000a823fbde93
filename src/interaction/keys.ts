export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** The key, with left and right swapped in right-to-left text, so that `ArrowRight` always means forward. */
export function logicalKey(event: KeyboardEvent): string {
  const { key } = event;
  if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || !isRightToLeft(event.target as Element)) return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
}

export function hasModifier(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey;
}

export function isHeldEnter(event: KeyboardEvent): boolean {
  return event.repeat && event.key === 'Enter';
}

/** Without this, the browser clicks the focused button again for as long as Enter is held. */
export function preventHeldEnter(event: KeyboardEvent): void {
  if (isHeldEnter(event)) event.preventDefault();
}

/** Safari ends composition before the confirming key, which it marks only by the old code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || (event as { keyCode: number }).keyCode === 229;
}

/**
 * What each key does. A name is `event.key`, or `Space`, after any of `Mod+` (Control or Command), `Alt+` and
 * `Shift+`, in that order. `ArrowRight` means forward, so in right-to-left text it is the left arrow.
 * An action that gives `false` leaves its key to the browser.
 */
export type KeyTable = Readonly<Partial<Record<string, (event: KeyboardEvent) => unknown>>>;

/** Runs the action for a key, and says whether the key was used. A name without `Shift+` also serves with Shift. */
export function handleKey(event: KeyboardEvent, table: KeyTable): boolean {
  const key = logicalKey(event);
  // A browser's autofill sends events that have no key.
  if (!key || isComposing(event)) return false;
  const name = keyName(key);
  const modifiers = (event.ctrlKey || event.metaKey ? 'Mod+' : '') + (event.altKey ? 'Alt+' : '');
  const shiftAction = event.shiftKey ? table[`${modifiers}Shift+${name}`] : undefined;
  const action = shiftAction ?? table[modifiers + name];
  if (!action || action(event) === false) return false;
  event.preventDefault();
  return true;
}

function keyName(key: string): string {
  if (key === ' ') return 'Space';
  return key.length === 1 ? key.toLowerCase() : key;
}
