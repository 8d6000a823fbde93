import { statusOptions } from '../../compose/slots/status';
import { type Bindings, fill, type Locals, type Signal } from '../../core';
import { setAttributes } from '../../core/dom';
import { isObject, show } from '../../core/errors';
import { toText } from '../../core/text';
import { fieldReader, type Reader } from '../../interaction/paths';
import { Collection, collectionBindings } from '../collection';
import { collectionOptions } from '../options';
import { Branches } from './branches';
import { type CheckState, checkStates, withChecked } from './checks';
import type { Line } from './flatten';
import { contains, type Destination, moveNode } from './moves';
import { type Entry, keyOf, type Outline } from './outline';
import { TreeInput } from './tree-input';
import { TreeModel } from './tree-model';
import { TreeRow } from './tree-row';

interface MoveLocals {
  $node: unknown;
  $parent: unknown;
  $index: number;
}

/** A tree of any size, from nested or flat nodes. `jn-template="node"` shows a node, with `$node` and `$level`. */
export class Tree extends Collection<Line, TreeRow> {
  static readonly selector = 'jn-tree';
  static readonly bindings = {
    ...collectionBindings,
    nodes: '<',
    expanded: '<?',
    idKey: '@?',
    labelKey: '@?',
    childrenKey: '@?',
    parentKey: '@?',
    hasChildrenKey: '@?',
    checkboxes: 'flag',
    reorderable: 'flag',
    loadChildren: '&?',
    beforeMove: '&?',
    onMove: '&?',
  } satisfies Bindings<Tree>;

  /** An array of nodes, or a promise of one. */
  nodes: unknown;
  /** Two-way: the ids of the open nodes. */
  expanded?: unknown[];
  /** The field that identifies a node; `id` by default. */
  idKey?: string;
  /** The field that names a node; `label` by default. */
  labelKey?: string;
  /** The field that holds a node's children; `children` by default. */
  childrenKey?: string;
  /** The field that holds the parent's id. It makes `nodes` a flat list. */
  parentKey?: string;
  /** The field that is false on a node with nothing to load; `hasChildren` by default. */
  hasChildrenKey?: string;
  /** Gives each node a tri-state checkbox. `selected` is then the array of checked nodes. */
  checkboxes?: boolean;
  /** Lets people move nodes, in place, by dragging or with Alt and an arrow key. */
  reorderable?: boolean;
  /** Called with `$node` and `$signal` when a node without children first opens. Gives them, or a promise. */
  loadChildren?: (locals: { $node: unknown; $signal: Signal }) => unknown;
  /** Called with `$node`, `$parent` and `$index`. `false` forbids that move. */
  beforeMove?: (locals: MoveLocals) => unknown;
  /** Called after a move, with `$node`, `$parent` and `$index`. */
  onMove?: (locals: MoveLocals) => void;

  model!: TreeModel;

  private readonly branches = new Branches(this, () => this.model.invalidate());
  private readonly warned = new Set<unknown>();
  private read!: Record<'id' | 'label' | 'hasChildren', Reader>;
  private checks: CheckState[] = [];
  private searched: unknown;

  get selectable(): boolean {
    return true;
  }

  get isMultiple(): boolean {
    return !!this.checkboxes || super.isMultiple;
  }

  $onInit(): void {
    const id = fieldReader(this.idKey || 'id');
    const label = fieldReader(this.labelKey || 'label');
    const children = fieldReader(this.childrenKey || 'children');
    const parent = this.parentKey ? fieldReader(this.parentKey) : undefined;
    this.read = { id, label, hasChildren: fieldReader(this.hasChildrenKey || 'hasChildren') };
    this.model = new TreeModel({ id, children, parent }, label, this.branches.loaded);
    if (this.attrs.expanded) {
      this.watchCollection(
        () => this.expanded,
        (ids) => (this.model.expanded = Array.isArray(ids) ? ids : []),
      );
    }
    this.start(undefined);
    new TreeInput(this);
  }

  $onChanges(changes: Record<string, unknown>): void {
    if (!this.window) return;
    if ('checkboxes' in changes) this.readSelection();
    this.repaint();
  }

  /** Opens every branch that has children. */
  expandAll(): void {
    this.setOpen(
      this.model.outline.entries.filter(({ order, end }) => end > order + 1),
      true,
    );
  }

  collapseAll(): void {
    this.setOpen(this.model.outline.entries, false);
  }

  /** Forgets the children that were loaded on demand, so that open nodes load theirs again. */
  reload(): void {
    this.branches.forget();
    this.model.invalidate();
  }

  keyOf({ entry }: Line): unknown {
    return entry.key;
  }

  labelOf({ node }: Entry): string {
    return toText(isObject(node) ? this.read.label(node) : node);
  }

  isBranch(entry: Entry): boolean {
    return entry.end > entry.order + 1 || this.isUnloaded(entry);
  }

  setOpen(entries: readonly Entry[], open: boolean): void {
    for (const { key } of entries) this.branches.failed.delete(key);
    this.model.setOpen(entries, open);
    if (!this.model.searching) this.assign('expanded', this.model.expanded);
    this.check();
  }

  canMove(entry: Entry, to: Destination): boolean {
    if (contains(entry, to.parent) || to.before === entry || (to.parent && this.isUnloaded(to.parent)))
      return false;
    return this.beforeMove?.(this.moveLocals(entry, to)) !== false;
  }

  move(entry: Entry, to: Destination): void {
    const locals = this.moveLocals(entry, to);
    const roots = this.input.read(this.nodes) as unknown[];
    const { parentKey, branches } = this;
    moveNode(
      { roots, loaded: branches.loaded, childrenKey: this.childrenKey || 'children', parentKey },
      entry,
      to,
    );
    this.model.invalidate();
    this.setOpen(to.parent ? [to.parent] : [], true);
    const index = this.indexOfKey(entry.key);
    if (index >= 0) {
      const { position, siblings } = this.shown[index];
      this.focusRow(index);
      const values = { label: this.labelOf(entry), position, count: siblings.count };
      this.announce(fill(this.options(collectionOptions).moved, values));
    }
    this.onMove?.(locals);
  }

  repaint(): void {
    setAttributes(this.window.body, { role: 'tree', 'aria-multiselectable': this.isMultiple || null });
    super.repaint();
  }

  protected check(): void {
    const { model } = this;
    const before = model.outline;
    if (!model.update(this.input.read(this.nodes), this.search)) return;
    if (model.outline !== before) {
      this.report(model.outline, before);
      this.readChecks();
    }
    for (const { entry, open } of this.loadChildren ? model.lines : []) {
      if (!open || !this.isUnloaded(entry)) continue;
      this.branches.load(entry, ($signal) => this.loadChildren?.({ $node: entry.node, $signal }));
    }
    this.setShown(model.lines, this.searched !== this.search);
    this.searched = this.search;
    this.repaint();
  }

  /** `selected` may hold ids as well as nodes. */
  protected keyOfItem(item: unknown): unknown {
    return keyOf(isObject(item) ? this.read.id(item) : item, item);
  }

  protected itemOf({ entry }: Line): unknown {
    return entry.node;
  }

  protected localsOf({ entry, open }: Line): Locals {
    return { $node: entry.node, $level: entry.level, $expanded: open };
  }

  protected readSelection(): void {
    super.readSelection();
    this.readChecks();
  }

  protected toggle(lines: readonly Line[], chosen?: boolean): void {
    if (!this.checkboxes) return super.toggle(lines, chosen);
    const { entries } = this.model.outline;
    const checked = chosen ?? !lines.every(({ entry }) => this.checks[entry.order] === true);
    this.checks = withChecked(
      entries,
      this.checks,
      lines.map(({ entry }) => entry),
      checked,
    );
    // Nodes that are not loaded yet stay in the selection.
    const absent = this.selection.items.filter((item) => !this.model.outline.byKey.has(this.keyOfItem(item)));
    this.selection.replace([
      ...entries.filter(({ order }) => this.checks[order] === true).map(({ node }) => node),
      ...absent,
    ]);
  }

  protected createRow(): TreeRow {
    return new TreeRow(this, this.window.scope);
  }

  protected paintRow(row: TreeRow): void {
    const { entry, open, position, siblings } = this.shown[row.index];
    const loading = this.branches.isLoading(entry);
    const failed = open && this.branches.failed.has(entry.key);
    const texts = this.options(statusOptions);
    const note = failed
      ? `${fill(texts.error, {})} ${fill(texts.retry, {})}`
      : loading
        ? fill(texts.loading, {})
        : '';
    row.place(entry.level, note, failed);
    row.decorate(this.isMultiple, !!this.reorderable);
    setAttributes(row.element, {
      tabindex: row.index === this.active ? 0 : -1,
      'aria-posinset': position,
      'aria-setsize': siblings.count,
      'aria-expanded': this.isBranch(entry) ? open : null,
      'aria-busy': loading || null,
      'aria-selected': this.checkboxes ? null : this.selection.has(entry.node),
      'aria-checked': this.checkboxes ? (this.checks[entry.order] ?? false) : null,
    });
    this.fillRow(row);
  }

  protected fillRow({ cell, index }: TreeRow): boolean {
    const markup = this.written.template('node') ?? this.written.rest;
    if (markup) return cell.showMarkup(markup, this.localsOf(this.shown[index]));
    cell.showText(this.labelOf(this.shown[index].entry));
    return false;
  }

  private readChecks(): void {
    if (this.checkboxes)
      this.checks = checkStates(this.model.outline.entries, ({ node }) => this.selection.has(node));
  }

  private isUnloaded({ node, key, children, order, end }: Entry): boolean {
    if (!this.loadChildren || end > order + 1 || this.branches.loaded.has(key)) return false;
    return !!(this.read.hasChildren(node) ?? !Array.isArray(children));
  }

  private moveLocals(entry: Entry, { parent, before }: Destination): MoveLocals {
    const siblings = this.model.outline.childrenOf(parent).filter((sibling) => sibling !== entry);
    return {
      $node: entry.node,
      $parent: parent?.node,
      $index: before ? siblings.indexOf(before) : siblings.length,
    };
  }

  private report({ fault, orphans }: Outline, before: Outline): void {
    if (before.fault) this.input.failure = undefined;
    if (fault) this.input.fail(this.error(fault.code, fault.message));
    const ids = orphans.map(this.read.id).filter((id) => !this.warned.has(id));
    for (const id of ids) this.warned.add(id);
    if (!ids.length) return;
    const problem = `shows as roots the nodes whose parent is missing: ${ids.slice(0, 10).map(show).join(', ')}.`;
    this.inject('$log').warn(this.error('orphan-node', problem).message);
  }
}
