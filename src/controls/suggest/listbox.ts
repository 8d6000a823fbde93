import { Cell } from '../../collections/cell';
import { type Row, RowWindow } from '../../collections/row-window';
import { nearestTemplate } from '../../compose/slots';
import { type State, Status } from '../../compose/slots/status';
import { fill, type Markup, type Undo, uniqueId } from '../../core';
import { create, setAttributes, setText } from '../../core/helpers/dom';
import { show } from '../../core/errors';
import { pushLayer } from '../../interaction/overlay-stack';
import { showPopup } from '../../interaction/popup';
import { insertBeside } from '../models';
import { highlight } from './highlight';
import { suggestOptions } from './options';
import type { Suggest } from './suggest';

interface Option extends Row {
  readonly cell: Cell;
  readonly text: HTMLElement;
}

/** The popup of a combobox. The focus stays in the input, which points at the active option. */
export class Listbox {
  items: readonly unknown[] = [];
  active = -1;

  private readonly list = create('div', {
    class: 'jn-suggestions',
    role: 'listbox',
    id: uniqueId('listbox'),
    tabindex: -1,
  });
  private readonly count = create('div', { class: 'jn-offscreen', 'aria-live': 'polite' });
  private readonly popup = create(
    'div',
    { class: 'jn-popup jn-suggest', popover: 'manual' },
    this.list,
    this.count,
  );
  private readonly window: RowWindow<Option>;
  private readonly status: Status;
  private markup?: Markup;
  private state?: State;
  private query = '';
  private close?: Undo;

  constructor(private readonly owner: Suggest) {
    this.window = new RowWindow(
      owner,
      { host: this.list },
      {
        keyAt: (index) => this.items[index],
        create: () => this.createOption(),
        paint: (row) => this.paint(row),
        kept: () => [this.active],
      },
    );
    const template = (state: string): Markup | undefined =>
      this.template(`${owner.template ?? 'suggest'}:${state}`);
    this.status = new Status(owner, { template }, () => owner.search(0));
    this.list.append(this.window.sizer);
    this.popup.append(this.status.element);
    owner.listen(this.popup, 'mousedown', (event) => event.preventDefault(), { digest: 'never' });
    owner.listen(this.list, 'click', (event) => {
      const row = this.window.rowOf(event.target);
      if (row) owner.pick(this.items[row.index]);
    });
    owner.onDestroy(() => this.popup.remove());
  }

  get isOpen(): boolean {
    return !!this.close;
  }

  get pageSize(): number {
    return this.window.geometry.pageSize;
  }

  open(): void {
    const { owner, popup } = this;
    if (this.close) return;
    this.markup = owner.template ? this.template(owner.template) : undefined;
    if (owner.template && !this.markup)
      throw owner.error(
        'unknown-template',
        `finds no jn-template named ${show(owner.template)}. Declare one nearby.`,
      );
    insertBeside(owner.element, popup);
    setAttributes(this.list, { 'aria-label': fill(owner.options(suggestOptions).label, {}) });
    const hide = showPopup(popup, owner.element, 'bottom-start');
    const leaveStack = pushLayer({
      origin: owner.element,
      element: popup,
      contains: (target) => target === owner.element || popup.contains(target),
      dismiss: () => owner.digest.run(() => owner.close()),
    });
    this.close = owner.onDestroy(() => {
      leaveStack();
      hide();
    });
    this.tell();
  }

  hide(): void {
    this.close?.();
    this.close = undefined;
    this.update([], undefined, undefined, '');
    this.popup.remove();
    this.tell();
  }

  /** Returns whether the items were news. */
  update(items: readonly unknown[], state: State | undefined, error: unknown, query: string): boolean {
    if (state !== this.state) this.status.show((this.state = state), error);
    if (items === this.items && query === this.query) return false;
    this.active = query === this.query && this.active >= 0 ? items.indexOf(this.items[this.active]) : -1;
    if (query !== this.query) this.list.scrollTop = 0;
    this.items = items;
    this.query = query;
    this.list.hidden = !items.length;
    this.window.reset(items.length);
    setText(
      this.count,
      items.length ? fill(this.owner.options(suggestOptions).count, { count: items.length }) : '',
    );
    this.tell();
    return true;
  }

  activate(index: number): void {
    this.active = index;
    if (index >= 0) this.window.reveal(index);
    else this.window.refresh();
    this.tell();
  }

  private tell(): void {
    const { id } = this.list;
    setAttributes(this.owner.element, {
      'aria-expanded': this.isOpen,
      'aria-controls': this.isOpen ? id : null,
      'aria-activedescendant': this.active >= 0 ? `${id}-${this.active}` : null,
    });
  }

  private template(name: string): Markup | undefined {
    return nearestTemplate(name, this.owner.element, this.owner.scope);
  }

  private createOption(): Option {
    const text = create('div', { class: 'jn-row-content' });
    const cell = new Cell(this.owner, this.window.scope, text);
    const clear = (): void => {
      cell.clear();
      text.replaceChildren();
    };
    return { element: create('div', { class: 'jn-row', role: 'option' }, text), text, cell, clear, index: 0 };
  }

  private paint({ element, index, cell, text }: Option): void {
    const $item = this.items[index];
    setAttributes(element, {
      id: `${this.list.id}-${index}`,
      'aria-posinset': index + 1,
      'aria-setsize': this.items.length,
      'aria-selected': index === this.active,
    });
    if (this.markup) cell.showMarkup(this.markup, { $item, $index: index, $query: this.query });
    else highlight(text, this.owner.labelOf($item), this.query);
  }
}
