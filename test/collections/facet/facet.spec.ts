import { deferred, render, settle, user } from '../../support';
import { range, scrollTo } from '../fixtures';

const shirts = () => [
  { name: 'a', color: 'red', size: 10, tags: ['new', 'sale', 'new'] },
  { name: 'b', color: 'blue', size: 9, tags: ['sale'] },
  { name: 'c', color: 'red', size: 9, tags: [] },
  { name: 'd', size: '9' },
];
const NAMES = '<output><i ng-repeat="item in $filtered">{{item.name}}</i></output>';
const facet = (attributes, values = {}, content = NAMES) =>
  render(`<jn-facet items="items" ${attributes}>${content}</jn-facet>`, { items: shirts(), ...values });
const check = (view, text) =>
  user.click(view.findAll('label').find((label) => label.innerText.startsWith(text)));

describe('jn-facet', () => {
  it('counts the distinct values, and passes the items that have any checked one', async () => {
    const view = facet('by="color" selected="picks" on-select="told = $value"');
    expect(view.texts('label')).toEqual(['blue 1', 'red 2', '(none) 1']);
    expect(view.text('output')).toBe('abcd');
    await check(view, 'red');
    await check(view, '(none)');
    expect(view.text('output')).toBe('acd');
    expect([view.scope.picks, view.scope.told]).toEqual([
      ['red', null],
      ['red', null],
    ]);
  });

  it('cascades into a nested facet, which keeps a check that nothing has any more', async () => {
    const view = facet('by="color"', {}, `<jn-facet items="$filtered" by="size">${NAMES}</jn-facet>`);
    const sizes = () => view.texts('jn-facet jn-facet label');
    expect(sizes()).toEqual(['9 3', '10 1']);
    await check(view, '10');
    await check(view, 'blue');
    expect(sizes()).toEqual(['9 1', '10 0']);
    expect(view.text('output')).toBe('');
    await check(view, '10');
    expect(view.text('output')).toBe('b');
    expect(document.activeElement).toBe(view.find('jn-facet jn-facet input'));
  });

  it('counts an item once under each value of an array', () => {
    expect(facet('by="tags"').texts('label')).toEqual(['new 1', 'sale 2', '(none) 2']);
  });

  it('follows changes made in place, and another field', () => {
    const view = facet('by="{{field}}" selected="picks"', { field: 'color', picks: ['blue'] });
    view.apply(({ items }) => (items[0].color = 'blue'));
    view.apply(({ items }) => items.push({ name: 'e', color: 'blue' }));
    expect(view.text('output')).toBe('abe');
    view.set({ field: 'size', picks: ['10'] });
    expect(view.text('output')).toBe('a');
  });

  it('notices a date that is changed in place', () => {
    const view = facet('by="day"', { items: [{ day: new Date(2020, 0, 2) }, { day: new Date(2020, 0, 2) }] });
    expect(view.texts('label')).toEqual(['1/2/2020 2']);
    view.apply(({ items }) => items[0].day.setFullYear(2021));
    expect(view.texts('label')).toEqual(['1/2/2020 1', '1/2/2021 1']);
  });

  it('groups by an expression, and shows values through a template', () => {
    const view = facet(
      `by="$item.size > 9" label="Large"`,
      {},
      `<b jn-template="value">{{$value ? 'Yes' : 'No'}}</b>`,
    );
    expect(view.texts('label')).toEqual(['No 3', 'Yes 1']);
  });

  it('shows values as typed', () => {
    const view = facet('by="v"', { items: [{ v: '{{1+1}}' }, { v: '__proto__' }, { v: '<b>' }] });
    expect(view.texts('label').sort()).toEqual(['<b> 1', '__proto__ 1', '{{1+1}} 1']);
  });

  it('lets the caller put the old checks back', async () => {
    const view = facet('by="color" selected="picks" on-select="picks = none"', { none: [] });
    await check(view, 'red');
    expect(view.findAll(':checked')).toEqual([]);
  });

  it('lets a list inside it wait for late items too', async () => {
    const reply = deferred();
    const view = facet('by="color"', { items: reply.promise }, '<jn-list items="$filtered"></jn-list>');
    expect(view.texts('[role=status]')).toEqual(['Loading…', 'Loading…']);
    reply.resolve([]);
    await settle();
    expect(view.texts('[role=status]')).toEqual(['Nothing to show', 'Nothing to show']);
  });

  it('windows thousands of values, and a reused checkbox shows only its own', async () => {
    const view = facet('by="$item"', { items: range(5000) }, '{{$filtered.length}}');
    await user.click('input');
    await scrollTo(view.find('.jn-facet-values'), 1e9);
    expect(view.texts('label').at(-1)).toBe('4999 1');
    expect(view.findAll('input').length).toBeLessThan(25);
    expect(view.findAll(':checked')).toEqual([document.activeElement as HTMLElement]);
    expect(view.text('.jn-facet-content')).toBe('1');
  });

  it('shows a checked value that no item has, and drops it when it is cleared', async () => {
    const view = facet('by="color" selected="picks"');
    view.set({ picks: ['green'] });
    expect(view.texts('label')).toEqual(['blue 1', 'green 0', 'red 2', '(none) 1']);
    await check(view, 'green');
    expect(view.texts('label')).toEqual(['blue 1', 'red 2', '(none) 1']);
  });
});
