import type { Markup, Scope, Undo } from '../../core/kit';
import { ancestry, inheritedScope, isRepeated } from '../../core/helpers/scopes';

interface Declaration {
  readonly name: string;
  readonly markup: Markup;
  /** Only what is inside this component or row sees the template. */
  readonly visibleIn: Scope;
  /** How many elements lie between the declaration and the node under which it is indexed. */
  readonly distance: number;
  /** A caller's template beats the default that the component declares. */
  readonly isFromCaller: boolean;
}

/** The declarations under each of their ancestors, and under their scope. */
const index = new WeakMap<Node | Scope, Set<Declaration>>();
const boundaries = new WeakSet<Node>();
let version = 0;

/** Changes whenever a template comes or goes, so that a watcher need not search. */
export function templatesVersion(): number {
  return version;
}

/** Keeps the templates declared inside `element` from being seen outside it. */
export function encloseTemplates(element: Node): void {
  boundaries.add(element);
}

/** Indexes a template under each of its ancestors, so that the nearest one is the first that a search meets. */
export function declareTemplate(name: string, markup: Markup, anchor: Node, scope: Scope): Undo {
  let visibleIn = scope;
  let isFromCaller = false;
  for (
    let outer = inheritedScope(visibleIn);
    outer && !isRepeated(visibleIn);
    outer = inheritedScope(visibleIn)
  ) {
    isFromCaller ||= outer !== visibleIn.$parent;
    visibleIn = visibleIn.$parent;
  }
  const entries: [Set<Declaration>, Declaration][] = [];
  const addUnder = (key: Node | Scope): void => {
    const declaration = { name, markup, visibleIn, isFromCaller, distance: entries.length };
    const declarations = (index.get(key) ?? new Set()).add(declaration);
    index.set(key, declarations);
    entries.push([declarations, declaration]);
  };
  let node = anchor.parentNode;
  for (; node && !boundaries.has(node); node = node.parentNode) addUnder(node);
  // Under its scope too, for markup that is linked in one place and then put in another.
  addUnder(node ?? visibleIn);
  version++;
  return () => {
    for (const [declarations, declaration] of entries) declarations.delete(declaration);
    version++;
  };
}

/** The template of this name that is nearest to `element`, among those that `scope` may see. */
export function nearestTemplate(name: string, element: Node, scope: Scope): Markup | undefined {
  const scopes = new Set(ancestry(scope));
  const nodes = [];
  for (let node: Node | null = element; node; node = node.parentNode) nodes.push(node);
  for (const key of [...nodes, ...scopes]) {
    const found = bestDeclaredUnder(key, name, ({ visibleIn }) => scopes.has(visibleIn));
    if (found) return found;
  }
  return undefined;
}

/** The template of this name that was declared inside an `element` that encloses its templates. */
export function ownTemplate(name: string, element: Node): Markup | undefined {
  return bestDeclaredUnder(element, name, () => true);
}

function bestDeclaredUnder(
  key: Node | Scope,
  name: string,
  visible: (declaration: Declaration) => boolean,
): Markup | undefined {
  let found: Declaration | undefined;
  for (const other of index.get(key) ?? []) {
    if (other.name !== name || !visible(other)) continue;
    if (
      !found ||
      (other.isFromCaller === found.isFromCaller ? other.distance <= found.distance : other.isFromCaller)
    ) {
      found = other;
    }
  }
  return found?.markup;
}
