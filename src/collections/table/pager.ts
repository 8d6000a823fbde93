import type { Directive } from '../../core';
import { pagerOptions } from '../../compose/page-bar/options';
import { PageBar } from '../../compose/page-bar/page-bar';
import type { Feed } from './feed';
import { type TableOptions, tableOptions } from './options';

/** Shows a table's `Feed` in the bar that `<jn-pager>` uses. */
export class Pager {
  readonly element: HTMLElement;

  private readonly bar: PageBar;

  constructor(
    private readonly table: Directive,
    turnTo: (page: number) => void,
  ) {
    this.bar = new PageBar(table, turnTo);
    this.element = this.bar.element;
    this.element.hidden = true;
  }

  show({ query: { page, pageSize }, total, isOpenEnded }: Feed): void {
    const { table, element } = this;
    element.hidden = !pageSize || !total;
    if (element.hidden) return;
    // A text that was replaced for tables overrides the one for all pagers.
    const replaced = Object.entries(table.options(tableOptions)).filter(
      ([name, value]) => value !== tableOptions.defaults[name as keyof TableOptions],
    );
    const options = { ...table.options(pagerOptions), ...Object.fromEntries(replaced) };
    this.bar.show({ page, pageSize, total: isOpenEnded ? undefined : total }, options);
  }
}
