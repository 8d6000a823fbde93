import type { Lifetime, Scope } from '../../core';
import { create } from '../../core/helpers/dom';
import { Cell } from '../cell';
import type { Row } from '../row-window';

/** A checkbox for one value, with its count. */
export class FacetRow implements Row {
  readonly checkbox = create('input', { type: 'checkbox' });
  readonly count = create('span', { class: 'jn-facet-count' });
  readonly element = create('div', { role: 'listitem' });
  readonly cell: Cell;
  index = 0;

  constructor(owner: Lifetime, scope: Scope) {
    this.cell = new Cell(owner, scope, create('span', { class: 'jn-row-content' }));
    this.element.append(
      create('label', { class: 'jn-row' }, this.checkbox, this.cell.element, ' ', this.count),
    );
  }

  clear(): void {
    this.cell.clear();
  }
}
