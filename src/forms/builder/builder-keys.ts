import type { KeyTable } from '../../interaction/keys';

/** The keys of the builder's toolbar and field list. `run` returns false to leave a key to the browser. */
export function builderKeys(run: (action: 'remove' | 'undo' | 'redo') => boolean): KeyTable {
  const remove = (): boolean => run('remove');
  return {
    Delete: remove,
    Backspace: remove,
    'Mod+Delete': remove,
    'Mod+Backspace': remove,
    'Alt+Delete': remove,
    'Alt+Backspace': remove,
    'Mod+z': () => run('undo'),
    'Mod+Shift+z': () => run('redo'),
    'Mod+y': () => run('redo'),
  };
}
