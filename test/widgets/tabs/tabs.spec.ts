import { deferred, render, settle, user } from '../../support';

const THREE = `<jn-tab label="A" value="'a'">one</jn-tab><jn-tab label="B" value="'b'">two</jn-tab>
  <jn-tab label="C" value="'c'">three</jn-tab>`;
const REPEATED =
  '<jn-tabs selected="tab"><jn-tab ng-repeat="x in list" label="{{x}}">in {{x}}</jn-tab></jn-tabs>';
const headers = (view) => view.findAll('[role=tab]');
const selected = (view) => view.text('[aria-selected=true]');

describe('jn-tabs', () => {
  it('shows the clicked tab, and reports it once the model holds it', async () => {
    const seen = jasmine.createSpy();
    const view = render(`<jn-tabs selected="tab" on-select="seen($value, tab)">${THREE}</jn-tabs>`, { seen });
    expect(view.scope.tab).toBe('a');
    await user.click(headers(view)[1]);
    await user.click(headers(view)[1]);
    expect(view.texts('[role=tabpanel]')).toEqual(['two']);
    expect(seen).toHaveBeenCalledOnceWith('b', 'b');
  });

  it('follows the model without calling on-select', () => {
    const seen = jasmine.createSpy();
    const view = render(`<jn-tabs selected="tab" on-select="seen()">${THREE}</jn-tabs>`, { seen, tab: 'c' });
    expect(view.text('[role=tabpanel]')).toBe('three');
    view.set({ tab: 'b' });
    expect(view.text('[role=tabpanel]')).toBe('two');
    expect(seen).not.toHaveBeenCalled();
  });

  it('stays when on-select puts the old value back', async () => {
    const view = render(`<jn-tabs selected="tab" on-select="tab = 'a'">${THREE}</jn-tabs>`);
    await user.click(headers(view)[1]);
    expect(selected(view)).toBe('A');
  });

  it('pairs each tab with its panel', () => {
    const view = render(`<jn-tabs label="Letters">${THREE}</jn-tabs>`);
    const panels = view.findAll('[role=tabpanel]');
    expect(headers(view).map((tab) => tab.getAttribute('aria-controls'))).toEqual(panels.map(({ id }) => id));
    expect(panels.map((panel) => panel.getAttribute('aria-labelledby'))).toEqual(
      headers(view).map(({ id }) => id),
    );
    expect(view.find('[role=tablist]').getAttribute('aria-label')).toBe('Letters');
  });

  // Pitfall: Two tabs under a true `ng-if` before a plain one
  it('starts on the first tab in the markup', () => {
    const view =
      render(`<jn-tabs><jn-tab ng-if="true" label="A"></jn-tab><jn-tab ng-if="true" label="B"></jn-tab>
      <jn-tab label="C"></jn-tab></jn-tabs>`);
    expect(view.texts('[role=tab]')).toEqual(['A', 'B', 'C']);
    expect(selected(view)).toBe('A');
  });

  it('keeps the selected tab as others are added, reordered and removed', () => {
    const view = render(REPEATED, { list: ['A', 'B'], tab: 1 });
    for (const list of [
      ['Z', 'A', 'B'],
      ['B', 'A', 'Z'],
      ['Z', 'B'],
    ]) {
      view.set({ list });
      expect(view.texts('[role=tab]')).toEqual(list);
      expect([selected(view), view.scope.tab]).toEqual(['B', list.indexOf('B')]);
    }
  });

  it('keeps the position when all the tabs are replaced', () => {
    const view = render(REPEATED, { list: ['A', 'B'], tab: 1 });
    view.set({ list: ['X', 'Y'] });
    expect(selected(view)).toBe('Y');
  });

  it('moves to the next tab, else the previous, when the selected one goes', () => {
    const view = render(REPEATED, { list: ['A', 'B', 'C'], tab: 1 });
    view.set({ list: ['A', 'C'] });
    expect(selected(view)).toBe('C');
    view.set({ list: ['A'] });
    expect([selected(view), view.scope.tab]).toEqual(['A', 0]);
  });

  it('waits for the tab that the model names', () => {
    const view = render(
      `<jn-tabs selected="tab">${THREE}<jn-tab ng-if="late" label="D" value="'d'"></jn-tab></jn-tabs>`,
      { tab: 'd' },
    );
    expect([selected(view), view.scope.tab]).toEqual(['A', 'd']);
    view.set({ late: true });
    expect(selected(view)).toBe('D');
  });

  it('lets a person choose the tab that stands in for an unknown value', async () => {
    const view = render(`<jn-tabs selected="tab">${THREE}</jn-tabs>`, { tab: 'gone' });
    await user.click(headers(view)[0]);
    expect(view.scope.tab).toBe('a');
  });

  it('orders tabs from ng-include, and keeps nested tabs apart', () => {
    const view = render(
      `<jn-tabs><div ng-include="'first.html'"></div><jn-tab label="Last"></jn-tab></jn-tabs>`,
      {},
      { templates: { 'first.html': `<jn-tab label="First"><jn-tabs>${THREE}</jn-tabs></jn-tab>` } },
    );
    expect(view.texts('[role=tab]')).toEqual(['First', 'Last', 'A', 'B', 'C']);
    expect(view.texts('[aria-selected=true]')).toEqual(['First', 'A']);
  });

  it('shows a label as typed, and keeps a rich one live while its tab is hidden', () => {
    const view = render(
      `<jn-tabs><jn-tab label="{{text}}"></jn-tab>
        <jn-tab><span jn-template="label">Inbox <b>{{n}}</b></span>mail</jn-tab></jn-tabs>`,
      { text: '<b>{{1+1}}</b>', n: 1 },
    );
    view.set({ n: 2 });
    expect(view.texts('[role=tab]')).toEqual(['<b>{{1+1}}</b>', 'Inbox 2']);
  });

  for (const attribute of ['disabled', 'ng-disabled']) {
    it(`passes over a tab while its ${attribute} is true`, async () => {
      const view = render(`<jn-tabs><jn-tab label="Z" ${attribute}="off"></jn-tab>${THREE}</jn-tabs>`, {
        off: true,
      });
      await user.click(headers(view)[0]);
      expect(selected(view)).toBe('A');
      view.set({ off: false });
      await user.click(headers(view)[0]);
      expect(selected(view)).toBe('Z');
    });
  }

  for (const dir of ['ltr', 'rtl'] as const) {
    it(`scrolls a long ${dir} list to the selected tab`, () => {
      const list = Array.from({ length: 60 }, (_, index) => `Tab ${index}`);
      const view = render(REPEATED, { list, tab: 50 }, { dir });
      const frame = view.find('[role=tablist]').getBoundingClientRect();
      const tab = view.find('[aria-selected=true]').getBoundingClientRect();
      expect(tab.left).toBeGreaterThan(frame.left - 1);
      expect(tab.right).toBeLessThan(frame.right + 1);
    });
  }

  it('names the missing parent of a lone tab', () => {
    expect(render('<jn-tab label="A"></jn-tab>').expectError('missing-controller')).toContain('jn-tabs');
  });

  describe('with before-leave', () => {
    const guarded = (ask) => render(`<jn-tabs before-leave="ask($value, $next)">${THREE}</jn-tabs>`, { ask });

    it('stays when the answer is false', async () => {
      const ask = jasmine.createSpy().and.returnValue(false);
      const view = guarded(ask);
      await user.click(headers(view)[2]);
      expect(selected(view)).toBe('A');
      expect(ask).toHaveBeenCalledOnceWith('a', 'c');
    });

    it('stays, quietly, when the answer is a rejection', async () => {
      const view = guarded(() => Promise.reject('cancel'));
      await user.click(headers(view)[2]);
      await settle();
      expect(selected(view)).toBe('A');
    });

    it('heeds only the latest answer', async () => {
      const answers = { b: deferred(), c: deferred() };
      const view = guarded((_, next) => answers[next].promise);
      await user.click(headers(view)[1]);
      await user.click(headers(view)[2]);
      answers.b.resolve(true);
      await settle();
      expect(selected(view)).toBe('A');
      answers.c.resolve(true);
      await settle();
      expect(selected(view)).toBe('C');
    });

    it('also guards the closing of the selected tab', async () => {
      const view = render('<jn-tabs before-leave="false"><jn-tab label="A" closable></jn-tab></jn-tabs>');
      await user.click('.jn-tab-close');
      expect(selected(view)).toBe('A');
    });
  });

  describe('with closable tabs', () => {
    it('hands the value to on-close, without selecting the tab', async () => {
      const close = jasmine.createSpy();
      const view = render(
        `<jn-tabs>${THREE}<jn-tab label="D" value="'d'" closable on-close="close($value)"></jn-tab></jn-tabs>`,
        { close },
      );
      await user.click('.jn-tab-close');
      expect(close).toHaveBeenCalledOnceWith('d');
      expect(selected(view)).toBe('A');
    });

    it('closes with Delete, and focuses the next tab', async () => {
      const view = render(`<jn-tabs><jn-tab label="Z" closable>gone</jn-tab>${THREE}</jn-tabs>`);
      headers(view)[0].focus();
      await user.press('Delete', 'Delete');
      expect(view.texts('[role=tab]')).toEqual(['A', 'B', 'C']);
      expect(view.texts('[role=tabpanel]')).toEqual(['one']);
      expect(document.activeElement).toBe(headers(view)[0]);
    });

    it('names the close mark in the current language', () => {
      const view = render('<jn-tabs><jn-tab label="A" closable></jn-tab></jn-tabs>');
      expect(view.find('.jn-tab-close').title).toBe('Close A');
      view.apply(() => view.get('jnConfig').set({ tabs: { close: '{label} schließen' } }));
      expect(view.find('.jn-tab-close').title).toBe('A schließen');
    });
  });

  it('keeps its look beside an interpolated class', () => {
    const view = render('<jn-tabs class="{{look}}"><jn-tab label="A"></jn-tab></jn-tabs>', { look: 'wide' });
    expect(view.find('jn-tabs').className).toBe('wide jn-tabs');
  });
});
