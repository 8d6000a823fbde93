import { uniqueId } from './names';
import { inheritedScope, isRepeated, newestIsolateScope } from './scopes';
import type { Scope, Undo } from '../types';
import { isTranscluded } from '../../internals/scopes';

export interface IdOwner {
  /** The id that the element has now. */
  readonly currentId: string;
  readonly element: Element;
}

/** The short names of one template instance, and the ids that they stand for. */
export class Namespace {
  private readonly generated = uniqueId('n');
  private readonly owners = new Map<string, IdOwner[]>();
  private readonly listeners = new Map<string, Set<() => void>>();
  /** The owners that belong to an inner namespace which shares its names. */
  private readonly fromInner = new WeakSet<IdOwner>();
  private prefix = '';

  /**
   * @param parent The namespace around this one in the same template.
   * @param sharesNames Whether the parent may refer to our names, as it may to those of an `ng-include`.
   */
  constructor(
    private readonly parent?: Namespace,
    private readonly sharesNames = false,
  ) {}

  /** The id for a name in this namespace, without looking in those around it. Of several elements with the name, the one nearest to `near`. */
  ownId(name: string, near?: Element): string {
    const owners = this.owners.get(name) ?? [];
    const unlinked = near && owners.length ? unlinkedOwner(name, near, owners) : undefined;
    if (unlinked && !this.prefixed()) return spareIdOf(unlinked);
    return nearest(owners, near)?.currentId || this.generate(name);
  }

  /** The id that a reference means: that of the nearest namespace which has the name. */
  resolve(name: string, near?: Element): string {
    return (this.chain().find((namespace) => namespace.owners.has(name)) ?? this).ownId(name, near);
  }

  /** The id for a name. If another element holds the name, `owner` gets a spare id. */
  generate(name: string, owner?: IdOwner): string {
    const { prefix, generated, owners } = this.prefixed() ?? this;
    const candidates = owners.get(name) ?? [];
    // A predictable id goes to the newest element. A generated one stays put, since code may have read it.
    const holder = prefix
      ? candidates[0]
      : candidates.findLast((candidate) => !this.fromInner.has(candidate));
    if (owner && holder !== owner) return spareIdOf(owner.element);
    return `${prefix || generated}-${name}`.replace(/\s/g, '_');
  }

  setPrefix(prefix: string): void {
    this.prefix = prefix;
    for (const name of [...this.listeners.keys()]) this.changed(name);
  }

  declare(name: string, owner: IdOwner, fromInner = false): Undo {
    const owners = this.owners.get(name) ?? [];
    this.owners.set(name, fromInner ? [...owners, owner] : [owner, ...owners]);
    if (fromInner) this.fromInner.add(owner);
    const removeFromParent = this.sharesNames ? this.parent?.declare(name, owner, true) : undefined;
    this.changed(name);
    return () => {
      const rest = this.owners.get(name)?.filter((other) => other !== owner);
      if (rest?.length) this.owners.set(name, rest);
      else this.owners.delete(name);
      removeFromParent?.();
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
    if (this.sharesNames) this.parent?.changed(name);
  }

  /** The namespace whose prefix applies here. A prefix reaches through `ng-include` and `ng-controller`, but not into rows or components. */
  private prefixed(): Namespace | undefined {
    return this.prefix ? this : this.sharesNames ? this.parent?.prefixed() : undefined;
  }

  private chain(): Namespace[] {
    return this.parent ? [this, ...this.parent.chain()] : [this];
  }
}

const spareIds = new WeakMap<Element, string>();

function spareIdOf(element: Element): string {
  const id = spareIds.get(element) ?? uniqueId('id');
  spareIds.set(element, id);
  return id;
}

/** The owner that shares the closest ancestor with `near`. Each use of a directive with no scope adds another owner. */
function nearest(owners: readonly IdOwner[], near: Element | undefined): IdOwner | undefined {
  for (
    let around = owners.length > 1 ? near : undefined;
    around;
    around = around.parentElement ?? undefined
  ) {
    const found = owners.find(({ element }) => around.contains(element));
    if (found) return found;
  }
  return owners[0];
}

/** The element inside `host` that will declare this name, when a directive with no scope asks before its template links. */
function unlinkedOwner(name: string, host: Element, owners: readonly IdOwner[]): Element | undefined {
  if (owners.some(({ element }) => host.contains(element))) return undefined;
  return [...host.querySelectorAll('[jn-id]:not([id])')].find(
    (element) => element.getAttribute('jn-id') === name,
  );
}

interface ExplicitNamespace {
  readonly namespace: Namespace;
  /** The scopes whose markup the namespace covers. */
  readonly covers: (Scope | undefined)[];
}

const byScope = new WeakMap<Scope, Namespace>();
const byElement = new WeakMap<Node, ExplicitNamespace>();

/** Opens the namespace of a `jn-id-scope`. It covers an element, its content, and the template of a component on it. */
export function openNamespace(scope: Scope, element: Node): Namespace {
  const namespace = new Namespace(namespaceAt(scope, element));
  // A component on this element has just been given the newest child scope.
  const component = newestIsolateScope(scope);
  byElement.set(element, { namespace, covers: [boundaryOf(scope), component] });
  return namespace;
}

export function namespaceAt(scope: Scope, element?: Node | null): Namespace {
  const boundary = boundaryOf(scope);
  for (let node = element; node; node = parentOf(node)) {
    const explicit = byElement.get(node);
    if (explicit?.covers.includes(boundary)) return explicit.namespace;
  }
  let namespace = byScope.get(boundary);
  if (!namespace) {
    const outer = inheritedScope(boundary);
    const sharesNames = !isRepeated(boundary) && !isTranscluded(boundary);
    namespace = new Namespace(outer && namespaceAt(outer, element), sharesNames);
    byScope.set(boundary, namespace);
  }
  return namespace;
}

/** Not `node.parentNode`: to read any property of a `<form>` that has just changed, the browser indexes all its controls. */
function parentOf(node: Node): Node | null {
  return Reflect.get(Node.prototype, 'parentNode', node);
}

/** The nearest scope, along the chain that expressions read, whose markup can be on the page more than once. */
function boundaryOf(scope: Scope): Scope {
  const outer = inheritedScope(scope);
  if (!outer || !isTranscluded(scope)) return scope;
  // Transcluded content repeats if the component stamps it from inside a repeat.
  for (let holder: Scope | null = scope; holder && holder !== outer; holder = holder.$parent) {
    if (isRepeated(holder)) return scope;
  }
  return boundaryOf(outer);
}
