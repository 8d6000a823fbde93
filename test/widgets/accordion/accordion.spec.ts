import { render, settle, until, user } from '../../support';

const heading = (view, index) => view.findAll('.jn-panel-button')[index];
const shown = (view) => view.texts('[role=region]');
const focused = () => (document.activeElement as HTMLElement).innerText;
const three = (attributes = '') => `<jn-accordion ${attributes}>
  <jn-panel label="A" open="a" on-toggle="toggled = $value">one {{n}}</jn-panel>
  <jn-panel label="B" disabled="off">two</jn-panel>
  <jn-panel label="C" open="c">three <input aria-label="Note"></jn-panel>
</jn-accordion>`;

describe('jn-accordion', () => {
  it('opens one panel at a time, and tells the one that closes', async () => {
    const view = render(three(), { a: true });
    await user.click(heading(view, 2));
    expect(shown(view)).toEqual(['three']);
    expect([view.scope.a, view.scope.c, view.scope.toggled]).toEqual([false, true, false]);
    await user.click(heading(view, 2));
    expect(shown(view)).toEqual([]);
  });

  it('starts with the first of two open panels, and prefers one that code opens later', () => {
    const view = render(three(), { a: true, c: true });
    expect(shown(view)).toEqual(['one']);
    view.set({ c: true });
    expect(shown(view)).toEqual(['three']);
  });

  it('opens several with multiple, until that ends', async () => {
    const view = render(three('multiple="many"'), { many: true, a: true });
    await user.click(heading(view, 1));
    expect(shown(view)).toEqual(['one', 'two']);
    view.set({ many: false });
    expect(shown(view)).toEqual(['one']);
  });

  // Pitfall: Space on an accordion heading in a tall page
  it('toggles once on Space, and does not scroll', async () => {
    const view = render(`${three()}<div style="height: 3000px"></div>`);
    await user.press('Tab', 'Space');
    await settle();
    expect([shown(view), scrollY]).toEqual([['one'], 0]);
    await user.press('Enter');
    expect(shown(view)).toEqual([]);
  });

  it('moves between headings, past disabled and hidden ones', async () => {
    render(three().replace('<jn-panel', '<jn-panel label="Z" ng-hide="true"></jn-panel><jn-panel'), {
      off: true,
    });
    const visited: unknown[] = [];
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'End', 'Home', 'ArrowUp']) {
      await user.press(key);
      visited.push(focused());
    }
    expect(visited).toEqual(['A', 'C', 'A', 'C', 'A', 'C']);
  });

  it('leaves keys to a field inside, and takes its focus when the panel closes', async () => {
    const view = render(three(), { c: true });
    await user.click('input');
    await user.press('Home');
    expect(document.activeElement).toBe(view.find('input'));
    view.set({ c: false });
    expect(focused()).toBe('C');
  });

  it('creates content on opening, and suspends it while closed', () => {
    const view = render(three(), { n: 1 });
    const closed = view.watchers();
    expect(view.element.textContent).not.toContain('one');
    view.set({ a: true });
    view.set({ a: false });
    view.set({ n: 2 });
    expect(view.watchers()).toBe(closed);
    expect(view.element.textContent).toContain('one 1');
    view.set({ a: true });
    expect(shown(view)).toEqual(['one 2']);
  });

  it('creates content at once with eager, and drops it with destroy-on-leave', () => {
    expect(render(three('eager')).findAll('input').length).toBe(1);
    const view = render(three('destroy-on-leave'), { c: true });
    view.set({ c: false });
    expect(view.findAll('input')).toEqual([]);
  });

  it('keeps the open panel through a reorder, with labels as typed', async () => {
    const view = render(
      `<jn-accordion><jn-panel ng-repeat="n in names" label="{{n}}">{{n}}</jn-panel></jn-accordion>`,
    );
    view.set({ names: ['{{1+1}}', '<b>'] });
    await user.click(heading(view, 1));
    view.set({ names: ['<b>', 'new', '{{1+1}}'] });
    heading(view, 0).focus();
    await user.press('ArrowDown');
    expect([shown(view), focused()]).toEqual([['<b>'], 'new']);
    expect(view.texts('[role=heading]')).toEqual(['<b>', 'new', '{{1+1}}']);
  });

  it('works inside itself, with a rich label and a heading level', async () => {
    const view = render(
      `<jn-accordion><jn-panel open><b jn-template="label">Outer {{2}}</b>${three('heading-level="4"')}</jn-panel></jn-accordion>`,
    );
    await user.click(heading(view, 1));
    await user.press('ArrowUp');
    expect(view.texts('[aria-expanded=true]')).toEqual(['Outer 2', 'A']);
    expect([focused(), view.texts('[aria-level="4"]')]).toEqual(['C', ['A', 'B', 'C']]);
  });

  it('takes its options from jn-defaults', () => {
    const view = render(three('jn-defaults="{accordion: {multiple: true}}"'), { a: true, c: true });
    expect(shown(view)).toEqual(['one', 'three']);
  });

  it('keeps the focus in a panel whose template is tried again', async () => {
    const view = render(
      `<jn-accordion><jn-panel label="A" open src="'/examples/none.html'"></jn-panel></jn-accordion>`,
    );
    const retry = await until(() => view.find('[role=region] button'));
    view.get('$templateCache').put('/examples/none.html', 'Here');
    await user.click(retry);
    await until(() => shown(view)[0] === 'Here');
    expect(document.activeElement).toBe(view.find('[role=region]'));
  });

  it('starts with the panel that $first opens, and keeps the person’s choice as items come', async () => {
    const view = render(
      '<jn-accordion><jn-panel ng-repeat="name in names" label="{{name}}" open="$first">{{name}}</jn-panel></jn-accordion>',
      { names: ['A', 'B'] },
    );
    expect(shown(view)).toEqual(['A']);
    await user.click(heading(view, 1));
    view.apply(() => view.scope.names.push('C'));
    expect(shown(view)).toEqual(['B']);
  });
});
