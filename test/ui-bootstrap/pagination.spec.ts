import { user } from '../support';
import { renderUib } from './fixtures';

const bar = (extra = '') =>
  `<ul uib-pagination ng-model="page" total-items="total" ng-change="asked.push(page)" ${extra}></ul>`;

describe('uib-pagination', () => {
  it('goes to a clicked page, and marks it as current', async () => {
    const view = renderUib(bar('max-size="3" boundary-link-numbers="true"'), {
      page: '1',
      total: 200,
      asked: [],
    });

    await user.click('.pagination-next a');

    expect(view.scope.asked).toEqual([2]);
    expect(view.texts('li')).toEqual(['Previous', '1', '2', '3', '...', '20', 'Next']);
    expect(view.texts('li.active > [aria-current=page]')).toEqual(['2']);
  });

  it('keeps the keyboard focus on the chosen number while the numbers shift', async () => {
    const view = renderUib(bar('max-size="3"'), { page: 5, total: 200 });

    await user.press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');

    expect(view.texts('.pagination-page')).toEqual(['5', '6', '7']);
    expect(document.activeElement!.textContent).toBe('6');
  });

  it('stays on its page while the total is loading', async () => {
    const view = renderUib(bar('items-per-page="10"'), { page: 1, total: 50, asked: [] });
    await user.click(view.findAll('.pagination-page a')[1]);

    view.set({ total: undefined });
    expect(view.text('.active')).toBe('2');
    expect(view.findAll('.pagination-page').length).toBe(5);
    view.set({ total: 50 });

    expect(view.scope.asked).toEqual([2]);
    expect(view.text('.active')).toBe('2');
  });

  it('moves to the last page when a late total is too small', () => {
    const view = renderUib(bar(), { page: 9, asked: [] });

    view.set({ total: 25 });

    expect(view.scope.asked).toEqual([3]);
  });

  it('keeps a page that is set together with the page size and the total', () => {
    const view = renderUib(bar('items-per-page="size"'), { page: 5, total: 50, size: 10, asked: [] });

    view.set({ page: 2, size: 50, total: 150 });

    expect(view.scope.asked).toEqual([]);
    expect(view.text('.active')).toBe('2');
  });

  it('shows a text that is translated late', () => {
    const view = renderUib(bar('next-text="{{next}}"'), { page: 1, total: 20 });

    view.set({ next: '<Weiter>' });

    expect(view.text('.pagination-next')).toBe('<Weiter>');
  });

  it('is a menu for a replaced template that has menu items', () => {
    const own = `<li role="menuitem" ng-repeat="page in pages">{{page.text}} of {{totalPages}}</li>`;
    const view = renderUib(
      bar('template-url="own.html"'),
      { page: 1, total: 20 },
      { templates: { 'own.html': own } },
    );

    expect(view.texts('[role=menu] > li')).toEqual(['1 of 2', '2 of 2']);
  });

  for (const [name, value] of [
    ['size', 'All'],
    ['size', Infinity],
    ['size', null],
    ['total', null],
  ]) {
    it(`goes to page 1 when the ${name} becomes ${value}`, () => {
      const view = renderUib(bar('items-per-page="size"'), { page: 3, total: 50, size: 10, asked: [] });

      view.set({ [name as string]: value });

      expect(view.scope.page).toBe(1);
    });
  }

  it('keeps a bookmarked page until a total that starts as null has arrived', () => {
    const view = renderUib(bar(), { page: 3, total: null, asked: [] });

    view.set({ total: 100 });

    expect([view.text('.active'), view.scope.asked]).toEqual(['3', []]);
  });
});

describe('uib-pager', () => {
  it('can be paged to the end by keyboard', async () => {
    const view = renderUib(`<ul uib-pager ng-model="page" total-items="30"></ul>`, { page: 1 });

    await user.press('Tab', 'Enter', 'Enter', 'Enter');

    expect(view.scope.page).toBe(3);
    expect(document.activeElement).toBe(view.find('.next.disabled > [aria-disabled=true]'));
  });
});
