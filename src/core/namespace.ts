import { uniqueId } from './names';
import { inheritedScope, isRepeated } from './scopes';
import type { Scope, Undo } from './services';

export interface IdOwner {
  /** The id that the element has now. */
  readonly currentId: string;
}

/** The short names of one template instance, and the ids that they stand for. */
export class Namespace {
  private readonly generated = uniqueId('n');
  private readonly owners = new Map<string, IdOwner[]>();
  private readonly listeners = new Map<string, Set<() => void>>();
  private prefix = '';

  /**
   * @param parent The namespace around this one in the same template.
   * @param lends Whether the parent may refer to our names, as it may to those of an `ng-include`.
   */
  constructor(
    private readonly parent?: Namespace,
    private readonly lends = false,
  ) {}

  /** The id for a name of this very namespace. */
  ownId(name: string): string {
    return this.owners.get(name)?.[0]?.currentId || this.generate(name);
  }

  /** The id that a reference means: that of the nearest namespace which has the name. */
  resolve(name: string): string {
    return (this.chain().find((namespace) => namespace.owners.has(name)) ?? this).ownId(name);
  }

  /** The id for a name, unless `owner` has lost the name to another element. */
  generate(name: string): string;
  generate(name: string, owner: IdOwner): string | undefined;
  generate(name: string, owner?: IdOwner): string | undefined {
    const { prefix, generated, owners } = this.prefixed() ?? this;
    if (owner && owners.get(name)?.[0] !== owner) return undefined;
    return `${prefix || generated}-${name}`.replace(/\s/g, '_');
  }

  setPrefix(prefix: string): void {
    this.prefix = prefix;
    for (const name of [...this.listeners.keys()]) this.changed(name);
  }

  declare(name: string, owner: IdOwner, borrowed = false): Undo {
    const owners = this.owners.get(name) ?? [];
    this.owners.set(name, borrowed ? [...owners, owner] : [owner, ...owners]);
    const takeBack = this.lends ? this.parent?.declare(name, owner, true) : undefined;
    this.changed(name);
    return () => {
      const rest = this.owners.get(name)?.filter((other) => other !== owner);
      if (rest?.length) this.owners.set(name, rest);
      else this.owners.delete(name);
      takeBack?.();
      this.changed(name);
    };
  }

  /** Calls `listener` whenever the name may have come to mean another id. */
  follow(name: string, listener: () => void): Undo {
    const maps = this.chain().map(({ listeners }) => listeners);
    for (const map of maps) map.set(name, (map.get(name) ?? new Set()).add(listener));
    return () => {
      for (const map of maps) if (map.get(name)?.delete(listener) && !map.get(name)?.size) map.delete(name);
    };
  }

  changed(name: string): void {
    this.listeners.get(name)?.forEach((listener) => listener());
    if (this.lends) this.parent?.changed(name);
  }

  /** A prefix reaches through `ng-include` and `ng-controller`, but not into rows or components. */
  private prefixed(): Namespace | undefined {
    return this.prefix ? this : this.lends ? this.parent?.prefixed() : undefined;
  }

  private chain(): Namespace[] {
    return this.parent ? [this, ...this.parent.chain()] : [this];
  }
}

interface Opened {
  readonly namespace: Namespace;
  /** The scopes whose markup the namespace covers. */
  readonly covers: (Scope | undefined)[];
}

const byScope = new WeakMap<Scope, Namespace>();
const byElement = new WeakMap<Node, Opened>();

/** Opens a namespace by hand, for an element, its content, and the template of a component on it. */
export function openNamespace(scope: Scope, element: Node): Namespace {
  const namespace = new Namespace(namespaceAt(scope, element));
  // A component on this element has just been given the newest child scope.
  const newest = (scope as Scope & { $$childTail?: Scope }).$$childTail;
  const component = newest && !inheritedScope(newest) ? newest : undefined;
  byElement.set(element, { namespace, covers: [boundaryOf(scope), component] });
  return namespace;
}

export function namespaceAt(scope: Scope, element?: Node | null): Namespace {
  const boundary = boundaryOf(scope);
  for (let node = element; node; node = node.parentNode) {
    const opened = byElement.get(node);
    if (opened?.covers.includes(boundary)) return opened.namespace;
  }
  let namespace = byScope.get(boundary);
  if (!namespace) {
    const outer = inheritedScope(boundary);
    const lends = !isRepeated(boundary) && !Object.hasOwn(boundary, '$$transcluded');
    namespace = new Namespace(outer && namespaceAt(outer, element), lends);
    byScope.set(boundary, namespace);
  }
  return namespace;
}

/** The nearest scope, along the chain that expressions read, whose markup can be on the page more than once. */
function boundaryOf(scope: Scope): Scope {
  const outer = inheritedScope(scope);
  if (!outer || !Object.hasOwn(scope, '$$transcluded')) return scope;
  // Transcluded content repeats if the component stamps it from inside a repeat.
  for (let holder: Scope | null = scope; holder && holder !== outer; holder = holder.$parent) {
    if (isRepeated(holder)) return scope;
  }
  return boundaryOf(outer);
}
