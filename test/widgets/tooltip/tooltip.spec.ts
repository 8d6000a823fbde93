import { render, renderMocked, settle, until, user } from '../../support';

const AWAY = { x: 900, y: 700 };
const tip = () => document.querySelector<HTMLElement>('[role=tooltip]');
const tips = () => [...document.querySelectorAll('[role=tooltip]')].map((each) => each.textContent.trim());

function start(markup = '<button jn-tooltip="text">Save</button>', options = {}) {
  const padded = `<div style="padding: 100px" jn-defaults="{tooltip: {delay: 0}}">${markup}</div>`;
  return render(padded, { text: 'Tip' }, options);
}

/** Returns a function that lets milliseconds pass. */
function startMocked(markup = '<button jn-tooltip="text">Save</button>') {
  const view = renderMocked(`<div style="padding: 100px">${markup}</div>`, { text: 'Tip' });
  return (milliseconds: number) => view.get('$timeout').flush(milliseconds);
}

describe('jn-tooltip', () => {
  it('shows on hover, and has no watcher and no DOM before or after', async () => {
    const plain = start('');
    const watchers = plain.watchers();
    plain.destroy();
    const view = start();
    const cost = () => [view.watchers(), view.scopes(), document.querySelectorAll('*').length];
    const closed = cost();
    expect(view.watchers()).toBe(watchers);

    await user.hover('button');
    await until(tip);
    expect(tips()).toEqual(['Tip']);
    await user.hover(AWAY);
    await until(() => !tip());
    expect(cost()).toEqual(closed);
  });

  it('shows on focus, and adds itself to the description', async () => {
    const view = start(
      '<button jn-tooltip="text" aria-describedby="hint">Save</button><a id="hint" href="">Hint</a>',
    );
    const description = () => view.find('button').getAttribute('aria-describedby');
    await user.press('Tab');
    expect(description()).toBe(`hint ${tip().id}`);

    await user.press('Tab');
    expect([tips(), description()]).toEqual([[], 'hint']);
  });

  it('stays current, as typed, and hides while its text is empty', async () => {
    const view = start();
    await user.press('Tab');
    const seen = ['<b>{{1+1}}</b>', undefined, 0, ' ', 'Back'].map((text) => (view.set({ text }), tips()));

    expect(seen).toEqual([['<b>{{1+1}}</b>'], [], ['0'], [], ['Back']]);
  });

  it('stays while the pointer is on it', async () => {
    const pass = startMocked();
    await user.hover('button');
    pass(200);
    await settle();
    await user.hover(tip());
    pass(1000);
    expect(tips()).toEqual(['Tip']);

    await user.hover(AWAY);
    pass(150);
    expect(tips()).toEqual([]);
  });

  it('goes on Escape, and stays away while the pointer moves within the element', async () => {
    start('<button jn-tooltip="text"><b>Save</b> <i>now</i></button>');
    await user.hover('b');
    await until(tip);
    await user.press('Escape');
    await user.hover('i');
    await settle();

    expect(tips()).toEqual([]);
  });

  it('goes with the pointer after a click, but stays for the keyboard', async () => {
    const pass = startMocked(
      '<button id="a" jn-tooltip="text">A</button> <button id="b" jn-tooltip="2">B</button>',
    );
    await user.click('#a');
    await user.hover('#b');
    pass(200);
    expect(tips()).toEqual(['2']);
    await user.press('Tab');
    await user.hover(AWAY);
    pass(1000);

    expect(tips()).toEqual(['2']);
  });

  it('stays while the focus moves within the element', async () => {
    start('<span jn-tooltip="text"><button>A</button><button>B</button></span>');
    await user.press('Tab', 'Tab');

    expect(tips()).toEqual(['Tip']);
  });

  it('describes the control that has the focus, inside a wrapper', async () => {
    const view = start('<label jn-tooltip="text">Name <input></label>');
    await user.press('Tab');

    expect(view.find('input').getAttribute('aria-describedby')).toBe(tip().id);
  });

  it('shows only the innermost of two', async () => {
    start(`<p jn-tooltip="'Outer'"><i>Row</i> <b jn-tooltip>Cell <u jn-template="tooltip">Inner</u></b></p>`);
    for (const [target, text] of [
      ['i', 'Outer'],
      ['b', 'Inner'],
      ['i', 'Outer'],
    ]) {
      await user.hover(target);
      await until(() => tips().join() === text);
    }

    expect(tips()).toEqual(['Outer']);
  });

  for (const attribute of ['ng-if="!gone"', 'ng-hide="gone"', 'ng-disabled="gone"']) {
    it(`goes when ${attribute} takes its focused element away`, async () => {
      const view = start(`<button jn-tooltip="text" ${attribute}>Save</button>`);
      await user.press('Tab');
      expect(tips()).toEqual(['Tip']);
      view.set({ gone: true });

      await until(() => !tip());
    });
  }

  it('explains a disabled button', async () => {
    start('<button disabled jn-tooltip="text">Save</button>');
    await user.hover('button');

    expect((await until(tip)).textContent).toBe('Tip');
  });

  it('shows nothing once its scope is gone', async () => {
    const view = start('');
    const scope = view.scope.$new();
    const button = view.get('$compile')(`<button jn-tooltip="'Tip'">Save</button>`)(scope.$new(true));
    view.element.append(button[0]);
    scope.$destroy();
    const digests = view.digests();
    await user.press('Tab');

    expect([tips(), view.digests()]).toEqual([[], digests]);
  });

  it('shows a named template with its value, unless that is false', async () => {
    const view = start(`<span jn-template="card"><b>{{$value}}</b> {{more}}</span>
      <button jn-tooltip="text" jn-tooltip-template="card">Save</button>`);
    await user.press('Tab');
    view.set({ more: 'more' });
    expect(tips()).toEqual(['Tip more']);

    view.set({ text: false });
    expect(tips()).toEqual([]);
  });

  it('shows the template inside its own element, row by row', async () => {
    start(`<button ng-repeat="n in [1, 2]" jn-tooltip>Row <b jn-template="tooltip">Tip {{n}}</b></button>`);
    await user.press('Tab', 'Tab');

    expect(tips()).toEqual(['Tip 2']);
  });

  it('names a template that it cannot find', async () => {
    const view = start('<button jn-tooltip jn-tooltip-template="nope">Save</button>');
    await user.press('Tab');

    expect(view.expectError('unknown-template')).toContain('nope');
  });

  it('takes the side that it is given, and the direction of its element', async () => {
    const view = start('<button jn-tooltip="text" jn-tooltip-placement="bottom-start">Save all</button>', {
      dir: 'rtl',
    });
    await user.press('Tab');
    await settle();
    const [box, anchor] = [tip(), view.find('button')].map((each) => each.getBoundingClientRect());

    expect(box.top).toBeGreaterThan(anchor.bottom);
    expect(box.right).toBeCloseTo(anchor.right, 0);
  });

  // Pitfall: A menu open inside a panel that scrolls
  it('escapes a clipping panel, and follows as that scrolls', async () => {
    const view =
      start(`<div id="panel" tabindex="-1" style="height: 60px; overflow: auto; transform: scale(1)">
      <p style="height: 400px; margin: 0; padding-top: 10px"><button jn-tooltip="text">Save</button></p></div>`);
    await user.press('Tab');
    await settle();
    const { x, y, width } = tip().getBoundingClientRect();
    expect(document.elementFromPoint(x + width / 2, y + 4)).toBe(tip());

    view.find('#panel').scrollTop = 8;
    await until(() => tip().getBoundingClientRect().y === y - 8);
    view.find('#panel').scrollTop = 200;
    await until(() => !tip().checkVisibility({ visibilityProperty: true }));
  });

  it('moves to the other side when it outgrows its own', async () => {
    const view = start();
    await user.press('Tab');
    await settle();
    view.set({ text: 'A long text. '.repeat(40) });
    await until(() => tip().getBoundingClientRect().top > view.find('button').getBoundingClientRect().bottom);
    await settle();

    expect(tip().scrollHeight).toBe(tip().clientHeight);
  });

  it('shows on a tap, and goes on a tap elsewhere', async () => {
    start();
    await user.tap('button');
    await until(tip);
    await user.tap(AWAY);

    expect(tips()).toEqual([]);
  });

  it('does not appear over the dialog that its element has opened', async () => {
    const pass = startMocked('<button jn-tooltip="1" jn-confirm>Delete</button>');
    await user.click('button');
    await settle();
    pass(1000);

    expect(tips()).toEqual([]);
  });
});
