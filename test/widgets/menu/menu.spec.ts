import { render, renderMocked, settle, until, user } from '../../support';
import { box, FILE, focused, ITEM, item, renderOpen } from './fixtures';

describe('jn-menu', () => {
  it('opens on a click, and closes on a second one or outside', async () => {
    const view = await renderOpen(FILE);
    expect(view.texts(ITEM)).toEqual(['New', 'Print', 'Export', 'Page setup']);
    await user.click('.jn-menu-button');
    expect(view.texts(ITEM)).toEqual([]);
    await user.click('.jn-menu-button');
    await user.click(item(view, 'Export'));
    await user.click({ x: 900, y: 600 });
    expect(view.texts(ITEM)).toEqual([]);
  });

  it('opens a submenu under the pointer, and lets the pointer travel to it', async () => {
    const view = renderMocked(FILE);
    const restOn = async (label: string) => {
      await user.hover(item(view, label));
      view.get('$timeout').flush(250);
      await settle();
    };
    await user.click('.jn-menu-button');
    await settle();
    await restOn('Export');
    await restOn('PDF');
    expect(box(item(view, 'PDF')).left).toBeGreaterThan(box(item(view, 'Export')).right);
    await restOn('New');
    expect(view.texts(ITEM)).not.toContain('PDF');
  });

  it('is worked by touch', async () => {
    const view = render(FILE);
    await user.tap('.jn-menu-button');
    await user.tap(await until(() => item(view, 'Export')));
    await user.tap(await until(() => item(view, 'PDF')));
    expect(await until(() => view.scope.chosen)).toBe('pdf');
  });

  it('opens and closes from code, and not while disabled', async () => {
    const view = render(`<jn-menu label="Go" open="open" disabled="off" items="['A']"></jn-menu>`);
    view.set({ open: true });
    expect(view.texts(ITEM)).toEqual(['A']);
    view.set({ off: true });
    await user.click('button');
    expect([view.texts(ITEM), view.scope.open]).toEqual([[], false]);
  });

  // Pitfall: A menu open inside a panel that scrolls
  it('follows its button, and is not clipped', async () => {
    const view = await renderOpen(
      `<div id="panel" style="height: 90px; overflow: auto"><div style="padding: 50px 0 400px">${FILE}</div></div>`,
    );
    await settle();
    const before = box(item(view, 'New')).top;
    view.find('#panel').scrollTop = 30;
    await settle();
    expect(box(item(view, 'New')).top).toBeCloseTo(before - 30, 0);
    await user.click(item(view, 'Page setup'));
    expect(view.scope.chosen).toBe('page');
  });

  it('creates its items on opening, and leaves them out of the digest once closed', async () => {
    const view = render(FILE);
    const closed = view.watchers();
    expect(view.findAll(ITEM)).toEqual([]);
    await user.click('.jn-menu-button');
    expect(view.watchers()).toBeGreaterThan(closed);
    await user.press('Escape');
    expect(view.watchers()).toBe(closed);
  });

  it('goes quietly while a submenu is open', async () => {
    const view = await renderOpen(`<div ng-if="!gone">${FILE}</div>`);
    await user.click(item(view, 'Export'));
    view.set({ gone: true });
    await until(() => !view.findAll(ITEM).length);
    expect(document.querySelector(':popover-open')).toBeNull();
  });

  it('closes before the dialog around it', async () => {
    const view = render(`<jn-dialog open="editing" label="Edit">${FILE}</jn-dialog>`, { editing: true });
    await user.click(await until(() => view.find('.jn-menu-button')));
    await user.press('Escape');
    expect([view.texts(ITEM), view.scope.editing]).toEqual([[], true]);
  });

  it('asks before an item with jn-confirm acts', async () => {
    const remove = jasmine.createSpy();
    const view = await renderOpen(
      `<jn-menu label="Go"><jn-menu-item jn-confirm="'Sure?'" on-select="remove()">Delete</jn-menu-item></jn-menu>`,
      { remove },
    );
    await user.press('Enter');
    expect(remove).not.toHaveBeenCalled();
    await user.click(await until(() => view.find('dialog [data-primary]')));
    await until(() => remove.calls.any());
    expect(remove).toHaveBeenCalledTimes(1);
    expect([view.texts(ITEM), focused()]).toEqual([[], 'Go']);
  });

  it('takes a rich label', async () => {
    const view = await renderOpen(`<jn-menu items="['A']"><b jn-template="label">{{n}} new</b></jn-menu>`, {
      n: 2,
    });
    view.set({ n: 3 });
    expect(view.text('button')).toBe('3 new');
  });

  describe('as a context menu', () => {
    const ROWS = `<div ng-repeat="name in ['a', 'b']" class="row" tabindex="0" style="height: 200px">{{name}}
      <jn-menu context label="Actions"><jn-menu-item on-select="log.push(name)">Open</jn-menu-item></jn-menu></div>`;

    it('opens at the pointer, for one row at a time', async () => {
      const view = render(ROWS, { log: [] });
      expect(view.texts('button')).toEqual([]);
      await user.rightClick({ x: 100, y: 100 });
      await user.rightClick({ x: 300, y: 300 });
      await settle();
      const [menu, ...others] = view.findAll(':popover-open');
      expect(others).toEqual([]);
      expect(Math.hypot(box(menu).left - 300, box(menu).top - 300)).toBeLessThan(8);
      await user.press('Enter');
      expect(view.scope.log).toEqual(['b']);
    });

    it('opens with the menu key, and gives the focus back', async () => {
      render(ROWS);
      await user.press('Tab', 'ContextMenu');
      await until(() => focused() === 'Open');
      await user.press('Escape');
      expect(focused()).toBe('a');
    });
  });
});
