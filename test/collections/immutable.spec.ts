import { deferred, render, renderExample, settle, user } from '../support';
import { range } from './fixtures';
import { reading, table } from './table/fixtures';
import { lines, node, rowOf, tree, twisty } from './tree/fixtures';

const words = (...labels) => labels.map((label) => ({ id: label, label }));

const COLLECTIONS = {
  list: (attributes) => `<jn-list items="items" search="query" selected="chosen" ${attributes}></jn-list>`,
  tree: (attributes) =>
    `<jn-tree nodes="items" search="query" selected="chosen" expanded="open" ${attributes}></jn-tree>`,
  table: (
    attributes,
  ) => `<jn-table rows="items" search="query" selected="chosen" sort="'label'" ${attributes}>
    <jn-column field="label"></jn-column></jn-table>`,
  facet: (attributes) => `<jn-facet items="items" by="label" selected="open" ${attributes}></jn-facet>`,
};

for (const [name, markup] of Object.entries(COLLECTIONS)) {
  describe(`jn-${name} with immutable`, () => {
    const shown = (view) => view.texts('.jn-rows .jn-row-content, .jn-rows .jn-cell-content').join(' ');

    it('notices a new array or a refresh, and no change in place', () => {
      const view = render(markup('immutable ng-ref="collection"'), { items: words('a', 'b') });
      view.apply(({ items }) => items.push(...words('c')));
      expect(shown(view)).toBe('a b');
      view.apply(({ collection }) => collection.refresh());
      expect(shown(view)).toBe('a b c');
      view.set({ items: words('d') });
      expect(shown(view)).toBe('d');
    });

    it('catches up when the attribute turns false', () => {
      const view = render(markup('immutable="frozen"'), { items: words('a'), frozen: true });
      view.apply(({ items }) => items.push(...words('b')));
      view.set({ frozen: false });
      expect(shown(view)).toBe('a b');
    });

    it('shows a $resource array once it has been filled', async () => {
      const reply = deferred();
      const items = Object.assign([], { $promise: reply.promise });
      const view = render(markup('immutable'), { items });
      items.push(...words('a'));
      reply.resolve(items);
      await settle();
      expect(shown(view)).toBe('a');
    });

    it('reads no array and no item off screen in an idle digest', () => {
      let reads = 0;
      const counting = (target) =>
        new Proxy(target, {
          get(object, key) {
            if (key !== 'length') reads++;
            return object[key];
          },
        });
      const all = words(...range(1200).map((index) => `word ${index}`));
      all[600] = counting(all[600]);
      const view = render(markup('immutable="frozen" style="height: 100px"'), {
        items: counting(all),
        chosen: counting([...all]),
        open: counting(all.map(({ id }) => id)),
        query: 'word',
        frozen: true,
      });
      const readsInDigest = () => {
        reads = 0;
        view.set({});
        return reads;
      };
      expect(readsInDigest()).toBeLessThan(10);
      view.set({ frozen: false });
      expect(readsInDigest()).toBeGreaterThan(1200);
    });

    if (name === 'facet') return;

    it('searches, and finds a changed value after a refresh', () => {
      const view = render(markup('immutable ng-ref="collection"'), { items: words('ash', 'oak') });
      view.set({ query: 'as' });
      expect(shown(view)).toBe('ash');
      view.apply(({ items, collection }) => {
        items[1].label = 'basswood';
        collection.refresh();
      });
      expect(shown(view)).toBe('ash basswood');
    });

    it('lets a person choose, and the caller refuse', async () => {
      const view = render(markup('immutable on-select="chosen = refuse ? before : $value"'), {
        items: words('a', 'b'),
        chosen: [],
      });
      const boxes = () => view.findAll('.jn-rows :is(.jn-check, input)');
      await user.click(boxes()[0]);
      view.set({ refuse: true, before: view.scope.chosen });
      await user.click(boxes()[1]);
      expect(view.texts('[aria-selected=true]')).toEqual(['a']);
    });
  });
}

describe("an immutable collection's own changes", () => {
  it('moves the chosen item of a list, even after a change that it was not told of', async () => {
    const view = render('<jn-list items="items" immutable reorderable></jn-list>', {
      items: ['a', 'b', 'c'],
    });
    await user.click('.jn-row');
    view.apply(({ items }) => items.unshift(items.pop()));
    await user.press('Alt+ArrowDown');
    expect(view.scope.items).toEqual(['c', 'b', 'a']);
    expect(view.texts('.jn-row')).toEqual(['c', 'b', 'a']);
  });

  it('moves a node, and leaves the data alone if that node has since been removed', async () => {
    const view = tree('immutable reorderable', { nodes: words('a', 'b', 'c') });
    await user.click(rowOf(view, 'b'));
    await user.press('Alt+ArrowUp');
    expect(lines(view)).toBe('b a c');
    view.apply(({ nodes }) => nodes.shift());
    await user.press('Alt+ArrowDown');
    expect(view.scope.nodes).toEqual(words('a', 'c'));
    expect(lines(view)).toBe('a c');
  });

  it('loads children, and keeps them through a refresh', async () => {
    const load = jasmine.createSpy().and.resolveTo([node('leaf')]);
    const view = tree('immutable load-children="load()" ng-ref="tree"', { nodes: [node('root')], load });
    await user.click(twisty(view, 'root'));
    await settle();
    view.apply((scope) => scope.tree.refresh());
    expect(lines(view)).toBe('root -leaf');
    expect(load).toHaveBeenCalledTimes(1);
  });

  it('sorts by a heading, and again after an edit', async () => {
    const view = table('rows="rows" immutable', '<jn-column field="name" sortable editable></jn-column>');
    await user.click(view.heading(0));
    await user.dblclick(view.cell(0, 0));
    await user.type('Fay');
    await user.press('Enter');
    expect(view.column(0)).toEqual(['Émile', 'Fay', 'Zoë']);
  });

  it('filters by a facet, and passes its refresh on to an immutable list inside', async () => {
    const view = render(
      `<jn-facet items="items" by="id" immutable ng-ref="facet">
        <jn-list items="$filtered" immutable></jn-list>
      </jn-facet>`,
      { items: words('a', 'b') },
    );
    await user.click('input');
    expect(view.texts('jn-list .jn-row')).toEqual(['a']);
    view.apply(({ items, facet }) => {
      items.push({ id: 'a', label: 'another' });
      facet.refresh();
    });
    expect(view.texts('jn-list .jn-row')).toEqual(['a', 'another']);
  });

  it('shows the new reading of the example at the top', async () => {
    const view = reading(await renderExample('table/immutable'));
    await user.click('button');
    expect(view.column(0)[0]).toBe('200001');
  });
});
