import { type Directive, fill } from '../../core';
import { create, setAttributes, setText } from '../../core/helpers/dom';
import type { Feed } from './feed';
import { tableOptions } from './options';

const STEPS = { first: '«', previous: '‹', next: '›', last: '»' } as const;

/** The buttons that turn a table's pages, and the range that shows. */
export class Pager {
  readonly element = create('div', { class: 'jn-pager', role: 'group', hidden: true });

  private readonly range = create('span', { 'aria-live': 'polite' });
  private targets = { first: 1, previous: 1, next: 1, last: 1 };
  private readonly buttons = (Object.keys(STEPS) as (keyof typeof STEPS)[]).map((step) => ({
    step,
    element: create('button', { type: 'button', class: 'jn-button', 'data-quiet': true }, STEPS[step]),
  }));

  constructor(
    private readonly owner: Directive,
    turnTo: (page: number) => void,
  ) {
    this.element.append(this.range, ...this.buttons.map(({ element }) => element));
    for (const { step, element } of this.buttons)
      owner.listen(element, 'click', () => turnTo(this.targets[step]));
  }

  show({ query: { page, pageSize }, total, isOpenEnded }: Feed): void {
    this.element.hidden = !pageSize || !total;
    if (this.element.hidden) return;
    const texts = this.owner.options(tableOptions);
    const format = new Intl.NumberFormat(this.owner.locale);
    const last = Math.ceil(total / pageSize);
    this.targets = {
      first: 1,
      previous: Math.max(1, page - 1),
      next: Math.min(last, page + 1),
      last: isOpenEnded ? page : last,
    };
    setAttributes(this.element, { 'aria-label': fill(texts.pages, {}) });
    const [from, to, all, current, pages] = [
      (page - 1) * pageSize + 1,
      Math.min(isOpenEnded ? Infinity : total, page * pageSize),
      total,
      page,
      last,
    ].map((n) => format.format(n));
    setText(
      this.range,
      fill(isOpenEnded ? texts.openRange : texts.range, { from, to, total: all, page: current, pages }),
    );
    for (const { step, element } of this.buttons) {
      // Not `disabled`, which would drop the focus on reaching the last page.
      setAttributes(element, {
        'aria-label': fill(texts[step], {}),
        'aria-disabled': this.targets[step] === page,
      });
    }
  }
}
