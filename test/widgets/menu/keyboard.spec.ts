import { render, until, user } from '../../support';
import { FILE, focused, ITEM, renderOpen } from './fixtures';

describe('the keys of jn-menu', () => {
  for (const [key, text] of [
    ['Enter', 'New'],
    ['Space', 'New'],
    ['ArrowDown', 'New'],
    ['ArrowUp', 'Page setup'],
  ]) {
    it(`opens on "${text}" with ${key}`, async () => {
      const view = render(FILE);
      await user.press('Tab', key);
      expect(focused()).toBe(text);
      expect(view.scope.open).toBe(true);
    });
  }

  it('walks the items and wraps, and reaches a disabled one without choosing it', async () => {
    const view = await renderOpen(FILE);
    const visited: string[] = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'End', 'Home', 'ArrowDown', 'Enter']) {
      await user.press(key);
      visited.push(focused());
    }
    expect(visited).toEqual(['Page setup', 'New', 'Page setup', 'New', 'Print', 'Print']);
    expect(view.scope.chosen).toBeUndefined();
  });

  it('finds an item by its first letters', async () => {
    await renderOpen(FILE);
    await user.type('page s');
    expect(focused()).toBe('Page setup');
    await user.press('Home', 'p');
    expect(focused()).toBe('Print');
  });

  for (const [dir, into, out] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`goes in and out of submenus, ${dir}`, async () => {
      const view = await renderOpen(FILE, {}, { dir });
      await user.press('e', into, 'End', into);
      expect(focused()).toBe('PNG');
      await user.press(out);
      expect(focused()).toBe('Image');
      await user.press('Enter', 'Enter');
      expect([view.scope.chosen, focused()]).toEqual(['png', 'File']);
      expect(view.texts(ITEM)).toEqual([]);
    });

    it(`crosses between two columns, ${dir}`, async () => {
      await renderOpen(
        `<jn-menu label="Go" columns="2" items="['A', 'B', 'C', 'D']"></jn-menu>`,
        {},
        { dir },
      );
      await user.press('ArrowDown', into);
      expect(focused()).toBe('D');
      await user.press('ArrowUp', out);
      expect(focused()).toBe('A');
    });
  }

  it('closes one level for each Escape', async () => {
    const view = await renderOpen(FILE);
    await user.press('e', 'Enter', 'Escape');
    expect([focused(), view.scope.open]).toEqual(['Export', true]);
    await user.press('Escape');
    expect([focused(), view.scope.open]).toEqual(['File', false]);
  });

  it('closes and moves on with Tab', async () => {
    const view = await renderOpen(FILE);
    await user.press('e', 'Enter', 'Tab');
    expect(focused()).toBe('After');
    expect(view.texts(ITEM)).toEqual([]);
  });

  it('runs ng-click on an item once', async () => {
    const save = jasmine.createSpy();
    const view = await renderOpen(
      `<jn-menu label="File"><jn-menu-item ng-click="save()">Save</jn-menu-item></jn-menu>`,
      { save },
    );
    expect(view.findAll('[tabindex="0"]')).toEqual([]);
    await user.press('Enter');
    expect(save).toHaveBeenCalledTimes(1);
  });

  it('keeps the focus inside when the focused item goes', async () => {
    const view = await renderOpen(
      `<jn-menu label="Go"><jn-menu-item ng-repeat="n in names">{{n}}</jn-menu-item></jn-menu>`,
      { names: ['A', 'B'] },
    );
    view.set({ names: ['B'] });
    await until(() => view.texts(ITEM).length === 1);
    expect(focused()).toBe('B');
  });
});
