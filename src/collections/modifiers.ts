import type { KeyTable } from '../interaction/keys';

/** The same actions, also while one of these modifiers, such as `Mod+`, is held. */
export function alsoWith(modifiers: readonly string[], keys: KeyTable): KeyTable {
  const table = { ...keys };
  for (const [name, action] of Object.entries(keys)) {
    for (const modifier of modifiers) table[modifier + name] = action;
  }
  return table;
}

/** The same actions, whichever modifiers are held. */
export function withAnyModifier(keys: KeyTable): KeyTable {
  return alsoWith(['Mod+', 'Alt+', 'Mod+Alt+'], keys);
}
