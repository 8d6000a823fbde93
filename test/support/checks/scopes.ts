/** A scope and its descendants, less those under a scope that `enter` turns down. */
export function scopesUnder(root, enter = (_scope) => true) {
  const scopes = [root].filter(enter);
  for (const scope of scopes) {
    for (let child = scope.$$childHead; child; child = child.$$nextSibling)
      if (enter(child)) scopes.push(child);
  }
  return scopes;
}

export function liveWatchers(root): number {
  const visited = scopesUnder(root, (scope) => !scope.$$suspended);
  return visited.reduce((count, scope) => count + (scope.$$watchers?.length ?? 0), 0);
}

/** Everything that hangs on the scope tree, with a description of each. */
function contents(root) {
  const found = new Map<unknown, string>();
  for (const scope of scopesUnder(root)) {
    const owner = scope === root ? '$rootScope' : 'a surviving scope';
    found.set(scope, 'a scope was never destroyed');
    for (const watcher of scope.$$watchers ?? []) {
      found.set(watcher, `a watcher on ${owner}: ${String(watcher.exp).slice(0, 80)}`);
    }
    for (const [name, listeners] of Object.entries<unknown[]>(scope.$$listeners)) {
      listeners
        .filter(Boolean)
        .forEach((listener) => found.set(listener, `a "${name}" listener on ${owner}`));
    }
  }
  return found;
}

/**
 * Returns a function that lists what has been added to the scope tree and is still there. What a
 * service adds as it starts belongs to the application, and is left out.
 */
export function rememberScopes(root) {
  const lasting = new Set(contents(root).keys());
  const prototype = Object.getPrototypeOf(root);
  for (const method of ['$new', '$watch', '$on']) {
    const original = prototype[method];
    prototype[method] = function (...args) {
      if (!lasting.has(this) || !new Error().stack?.includes('getService')) return original.apply(this, args);
      const before = contents(root);
      const result = original.apply(this, args);
      for (const item of contents(root).keys()) if (!before.has(item)) lasting.add(item);
      return result;
    };
  }
  return () => [...contents(root)].filter(([item]) => !lasting.has(item)).map(([, what]) => `Leak: ${what}`);
}
