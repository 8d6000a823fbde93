import type { Markup, Scope, Undo } from '../../core/kit';
import { ancestry, inheritedScope, isRepeated } from '../../core/helpers/scopes';

interface Declaration {
  readonly name: string;
  readonly markup: Markup;
  /** Only what is inside this component or row sees the template. */
  readonly home: Scope;
  /** How many elements lie between the declaration and the node under which it is filed. */
  readonly distance: number;
  /** A caller's template beats the default that the component declares. */
  readonly handedIn: boolean;
}

const filed = new WeakMap<Node | Scope, Set<Declaration>>();
const fences = new WeakSet<Node>();
let version = 0;

/** Changes whenever a template comes or goes, so that a watcher need not search. */
export function templatesVersion(): number {
  return version;
}

/** Keeps the templates declared inside `element` from being seen outside it. */
export function fence(element: Node): void {
  fences.add(element);
}

/** Files a template under each of its ancestors, so that the nearest one is the first that a search meets. */
export function declareTemplate(name: string, markup: Markup, anchor: Node, scope: Scope): Undo {
  let home = scope;
  let handedIn = false;
  for (let outer = inheritedScope(home); outer && !isRepeated(home); outer = inheritedScope(home)) {
    handedIn ||= outer !== home.$parent;
    home = home.$parent;
  }
  const entries: [Set<Declaration>, Declaration][] = [];
  const fileUnder = (key: Node | Scope): void => {
    const declaration = { name, markup, home, handedIn, distance: entries.length };
    const declarations = (filed.get(key) ?? new Set()).add(declaration);
    filed.set(key, declarations);
    entries.push([declarations, declaration]);
  };
  let node = anchor.parentNode;
  for (; node && !fences.has(node); node = node.parentNode) fileUnder(node);
  // Under its scope too, for markup that is linked in one place and then put in another.
  fileUnder(node ?? home);
  version++;
  return () => {
    for (const [declarations, declaration] of entries) declarations.delete(declaration);
    version++;
  };
}

/** The template of this name that is nearest to `element`, among those that `scope` may see. */
export function nearestTemplate(name: string, element: Node, scope: Scope): Markup | undefined {
  const homes = new Set(ancestry(scope));
  const nodes = [];
  for (let node: Node | null = element; node; node = node.parentNode) nodes.push(node);
  for (const key of [...nodes, ...homes]) {
    const found = best(key, name, ({ home }) => homes.has(home));
    if (found) return found;
  }
  return undefined;
}

/** The template of this name that was declared inside the fenced `element`. */
export function ownTemplate(name: string, element: Node): Markup | undefined {
  return best(element, name, () => true);
}

function best(
  key: Node | Scope,
  name: string,
  visible: (declaration: Declaration) => boolean,
): Markup | undefined {
  let found: Declaration | undefined;
  for (const other of filed.get(key) ?? []) {
    if (other.name !== name || !visible(other)) continue;
    if (!found || (other.handedIn === found.handedIn ? other.distance <= found.distance : other.handedIn)) {
      found = other;
    }
  }
  return found?.markup;
}
