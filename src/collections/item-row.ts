import { type Directive, fill, type Scope } from '../core';
import { create, setAttributes } from '../core/helpers/dom';
import { Cell } from './cell';
import { collectionOptions } from './options';
import type { Row } from './row-window';

/** A row of a list or tree: a check mark, the content and a grip. */
export class ItemRow implements Row {
  readonly element = create('div', { class: 'jn-row' });
  readonly cell: Cell;
  index = 0;

  private readonly check = create('span', { class: 'jn-check', 'aria-hidden': true });
  private readonly grip = create('span', { class: 'jn-grip', 'aria-hidden': true });

  constructor(
    private readonly owner: Directive,
    scope: Scope,
  ) {
    this.cell = new Cell(owner, scope, create('div', { class: 'jn-row-content' }));
    this.element.append(this.cell.element);
  }

  /** Adds or removes the check mark and the grip. */
  decorate(checkable: boolean, movable: boolean): void {
    if (!checkable) this.check.remove();
    else if (!this.check.parentNode) this.cell.element.before(this.check);
    if (!movable) return this.grip.remove();
    if (!this.grip.parentNode) this.element.append(this.grip);
    setAttributes(this.grip, { title: fill(this.owner.options(collectionOptions).grip, {}) });
  }

  clear(): void {
    this.cell.clear();
  }
}
