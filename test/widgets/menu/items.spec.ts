import { render, settle, user } from '../../support';
import { focused, ITEM, item, renderOpen } from './fixtures';

const checked = (view) => view.texts('[aria-checked=true]');

describe('the items of jn-menu', () => {
  const VIEW = `<jn-menu label="View">
    <jn-menu-item checked="wrap" on-select="told = $value">Wrap</jn-menu-item>
    <jn-menu-item selected="size" value="1">Small</jn-menu-item>
    <jn-menu-item selected="size" value="2">Large</jn-menu-item>
  </jn-menu>`;

  it('checks and picks with Space, and stays open', async () => {
    const view = await renderOpen(VIEW, { wrap: false, size: 1, told: null });
    await user.press('Space', 'End', 'Space');
    expect(checked(view)).toEqual(['Wrap', 'Large']);
    expect(view.texts('[role=menuitemradio]')).toEqual(['Small', 'Large']);
    expect([view.scope.wrap, view.scope.size, view.scope.told]).toEqual([true, 2, true]);
  });

  it('shows what code has put back while it was closed', async () => {
    const view = await renderOpen(VIEW, { wrap: false, size: 1 });
    await user.press('Enter', 'ArrowUp', 'Enter');
    view.set({ wrap: false, size: 1 });
    await user.press('Enter');
    expect(checked(view)).toEqual(['Small']);
  });

  it('leaves the state to an expression that cannot be assigned', async () => {
    const view = await renderOpen(
      `<jn-menu label="View"><jn-menu-item checked="n > 1" on-select="n = n + 1">Many</jn-menu-item></jn-menu>`,
      { n: 0 },
    );
    await user.press('Space');
    expect(checked(view)).toEqual([]);
    await user.press('Space');
    expect(checked(view)).toEqual(['Many']);
  });

  it('keeps document order under ng-repeat, ng-if and ng-include', async () => {
    const view = await renderOpen(
      `<jn-menu label="Go"><jn-menu-item ng-if="late">Late</jn-menu-item>
        <jn-menu-item ng-repeat="n in names">{{n}}</jn-menu-item><div ng-include="'more'"></div></jn-menu>`,
      { names: ['A', 'B'] },
      { templates: { more: '<jn-menu-item>More</jn-menu-item>' } },
    );
    view.set({ late: true, names: ['B', 'A'] });
    await settle();
    const visited: string[] = [];
    for (const key of ['Home', 'ArrowDown', 'ArrowDown', 'ArrowDown']) {
      await user.press(key);
      visited.push(focused());
    }
    expect(visited).toEqual(['Late', 'B', 'A', 'More']);
  });

  it('needs a menu', () => {
    expect(render('<jn-menu-item></jn-menu-item>').expectError('missing-controller')).toContain('jn-menu');
  });

  describe('as links', () => {
    const start = location.href;
    afterEach(() => history.replaceState(null, '', start));

    it('follows one, and marks it from then on', async () => {
      const view = await renderOpen(`<jn-menu label="Go"><jn-menu-item href="#!/orders">Orders</jn-menu-item>
        <jn-menu-item ng-href="#!/{{'order'}}">Order</jn-menu-item><jn-menu-item href="${location.pathname}">Home</jn-menu-item></jn-menu>`);
      await user.press('Enter');
      expect(location.hash).toBe('#!/orders');
      history.replaceState(null, '', '#!/orders?page=2');
      await user.click('button');
      expect(view.texts('[aria-current=page]')).toEqual(['Orders']);
      expect(item(view, 'Order').hash).toBe('#!/order');
    });

    it('lets active decide, and gives no address to a script or a disabled link', async () => {
      const items = [
        { label: 'A', href: 'javascript:void 0', active: true },
        { label: 'B', href: '#b', disabled: true },
      ];
      const view = await renderOpen('<jn-menu label="Go" items="items"></jn-menu>', { items });
      expect(view.texts('[aria-current=page]')).toEqual(['A']);
      expect([item(view, 'A').protocol, item(view, 'B').href]).toEqual(['unsafe:', '']);
    });
  });

  describe('from data', () => {
    const MENU = '<jn-menu label="Go" items="items" on-select="chosen = $item"></jn-menu>';

    it('nests to any depth, and reports the item', async () => {
      const leaf = Object.freeze({ label: 'Leaf', onSelect: jasmine.createSpy() });
      const items = [1, 2, 3, 4, 5, 6].reduce((inner, n) => [{ label: `L${n}`, items: inner }], [leaf]);
      const view = await renderOpen(MENU, { items });
      await user.press(...Array(7).fill('Enter'));
      expect(view.scope.chosen).toBe(leaf);
      expect(leaf.onSelect).toHaveBeenCalledOnceWith(leaf);
    });

    it('shows items that come late or change, as typed', async () => {
      const view = await renderOpen(MENU);
      view.set({ items: [{ label: '{{1+1}}' }, { separator: true }, { name: '<b>x</b>' }] });
      expect(focused()).toBe('{{1+1}}');
      view.apply(({ items }) => items.push('Plain') && (items[0].label += '!'));
      expect(view.texts(ITEM)).toEqual(['{{1+1}}!', '<b>x</b>', 'Plain']);
      expect(view.findAll('[role=separator]').length).toBe(1);
    });

    it('takes a filtered list', async () => {
      const view = await renderOpen('<jn-menu label="Go" items="all | filter:text"></jn-menu>', {
        all: [{ label: 'ab' }, { label: 'c' }],
        text: 'a',
      });
      expect(view.texts(ITEM)).toEqual(['ab']);
    });

    it('checks only what the data says', async () => {
      const items = [
        { label: 'A', type: 'radio', checked: true },
        { label: 'B', type: 'radio' },
      ];
      const view = await renderOpen(MENU, { items });
      await user.press('End', 'Space');
      expect([checked(view), view.scope.chosen]).toEqual([['A'], { label: 'B', type: 'radio' }]);
    });
  });
});
