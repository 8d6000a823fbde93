import { deferred, render, settle, user } from '../../support';
import { numbered, onScreen, scrollTo } from '../fixtures';

const people = () => [
  { id: 1, name: 'Zoë', city: 'Malmö' },
  { id: 2, name: 'André', city: 'Łódź' },
  { id: 3, name: 'Bea', city: 'Porto' },
];
const rows = (view) => view.texts('.jn-row');

describe('jn-list', () => {
  it("shows its content for each item, with the index and the caller's scope", () => {
    const view = render(`<jn-list items="items">{{mark}}{{$index}} {{$item.name}}</jn-list>`, {
      items: people(),
      mark: '#',
    });
    expect(view.texts('[role=listitem]')).toEqual(['#0 Zoë', '#1 André', '#2 Bea']);
  });

  it('shows labels as typed when it has no content', () => {
    const view = render(`<jn-list items="items"></jn-list>`, { items: ['{{1+1}}', { name: '<b>x</b>' }, 0] });
    expect(rows(view)).toEqual(['{{1+1}}', '<b>x</b>', '0']);
  });

  it('shows changes made in place at the next digest', () => {
    const view = render(`<jn-list items="items" label-by="city"></jn-list>`, { items: people() });
    view.apply(({ items }) => items.push({ city: 'Oslo' }));
    view.apply(({ items }) => (items[0].city = 'Lund'));
    view.apply(({ items }) => items.reverse());
    expect(rows(view)).toEqual(['Oslo', 'Porto', 'Łódź', 'Lund']);
  });

  it('keeps the row of a tracked item through a refresh', async () => {
    const view = render(
      `<jn-list items="items" track-by="$item.id"><input aria-label="Note">{{$item.name}}</jn-list>`,
      { items: people() },
    );
    await user.click('input');
    await user.type('hi');
    view.set({
      items: people()
        .reverse()
        .map((person) => ({ ...person, name: `${person.name}!` })),
    });
    expect(rows(view)).toEqual(['Bea!', 'André!', 'Zoë!']);
    expect(view.findAll<HTMLInputElement>('input').map(({ value }) => value)).toEqual(['', '', 'hi']);
    expect(document.activeElement).toBe(view.findAll('input')[2]);
  });

  it('searches without regard to case or accents, and follows edits meanwhile', () => {
    const view = render(`<jn-list items="items" search="query"></jn-list>`, {
      items: people(),
      query: 'ZOE',
    });
    expect(rows(view)).toEqual(['Zoë']);
    view.set({ query: ' lodz' });
    expect(rows(view)).toEqual(['André']);
    view.apply(({ items }) => (items[2].city = 'Lodz'));
    expect(rows(view)).toEqual(['André', 'Bea']);
    view.apply(({ items }) => (items[0].bornIn = 'Lodz'));
    expect(rows(view)).toEqual(['Zoë', 'André', 'Bea']);
    view.set({ query: '.*' });
    expect(view.text()).toBe('Nothing to show');
  });

  it('searches only what search-by names', () => {
    const view = render(`<jn-list items="items" search="'o'" search-by="name"></jn-list>`, {
      items: people(),
    });
    expect(rows(view)).toEqual(['Zoë']);
  });

  it('shows replaceable loading, error and empty content', async () => {
    const view = render(`<jn-list items="items">{{$item}}
      <i jn-template="loading">Wait</i><i jn-template="empty">None</i><i jn-template="error">Oh: {{$error}}</i>
    </jn-list>`);
    expect(view.text()).toBe('Wait');
    view.set({ items: Promise.reject('down') });
    await settle();
    expect(view.text()).toBe('Oh: down');
    view.set({ items: [] });
    expect(view.text()).toBe('None');
  });

  it('takes only the latest promise, and the data of a response', async () => {
    const slow = deferred();
    const view = render(`<jn-list items="items"></jn-list>`, { items: slow.promise });
    view.set({ items: Promise.resolve({ status: 200, data: ['new'] }) });
    await settle();
    slow.resolve(['old']);
    await settle();
    expect(rows(view)).toEqual(['new']);
  });

  it('follows the loading and error attributes, and keeps its rows meanwhile', () => {
    const view = render(`<jn-list items="['a']" loading="busy" error="problem"></jn-list>`, { busy: true });
    expect([view.text(), view.find('[role=list]').ariaBusy]).toEqual(['a Loading…', 'true']);
    view.set({ busy: false, problem: new Error('down') });
    expect(view.text()).toBe('a Could not load.');
    view.set({ problem: null });
    expect(view.text()).toBe('a');
  });

  it('changes its texts with the language', () => {
    const view = render(
      `<div jn-defaults="texts"><jn-list items="[]"></jn-list><jn-list items="['a']" reorderable></jn-list></div>`,
      { texts: {} },
    );
    view.set({ texts: { status: { empty: 'Leer' }, collections: { label: 'Dinge', grip: 'Ziehen' } } });
    expect([
      view.text('[role=status]'),
      view.find('[role=list]').ariaLabel,
      view.find('.jn-grip').title,
    ]).toEqual(['Leer', 'Dinge', 'Ziehen']);
  });

  it('keeps the rows of each list in a reordered ng-repeat, and fills a scrolled one again', async () => {
    const view = render(
      `<jn-list ng-repeat="items in lists" items="items" style="height: 100px">{{$item.name}}</jn-list>`,
      { lists: [people(), numbered(500)] },
    );
    const long = view.findAll('jn-list')[1];
    await scrollTo(long, 5000);
    view.apply(({ lists }) => lists.reverse());
    await settle();
    await settle();
    expect(onScreen(view, long).filter((row) => long.contains(row)).length).toBeGreaterThan(2);
    expect(rows(view).slice(-3)).toEqual(['Zoë', 'André', 'Bea']);
  });

  it('explains items that are no array', () => {
    const view = render(`<jn-list items="'abc'"></jn-list>`);
    expect(view.expectError('bad-items')).toContain('"abc"');
  });

  it('works inside itself, under ng-if', async () => {
    const view = render(
      `<jn-list ng-if="on" items="groups" style="height: 200px"><jn-list items="$item">{{$item.name}}</jn-list></jn-list>`,
      { on: true, groups: numbered(300).map((item) => [item, { name: 'and' }]) },
    );
    await settle();
    expect(view.texts('.jn-row .jn-row').slice(0, 3)).toEqual(['Item 0', 'and', 'Item 1']);
    view.find('jn-list').scrollTop = 1e9;
    await settle();
    await settle();
    expect(view.texts('.jn-row .jn-row').slice(-2)).toEqual(['Item 299', 'and']);
  });

  it('gives its changing name to the element with the role', () => {
    const view = render(`<jn-list items="[1]" aria-label="{{name}}"></jn-list>`, { name: 'One' });
    view.set({ name: 'Two' });
    expect(view.find('[role=list]').ariaLabel).toBe('Two');
    expect(view.find('jn-list').ariaLabel).toBeNull();
  });
});
