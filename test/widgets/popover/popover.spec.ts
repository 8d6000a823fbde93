import { render, renderExample, renderMocked, settle, until, user } from '../../support';
import { dialogs, focusedId, renderDialog } from '../dialog/fixtures';
import { CLOSE, shown } from '../toast/fixtures';

const popovers = () => [...document.querySelectorAll<HTMLElement>('.jn-popover:popover-open')];
const FIELD = '<input id="note" aria-label="Note" name="note" ng-model="note">';
const page = (content = FIELD, attributes = '') =>
  `<button id="go" jn-popover="more" ${attributes}>More</button><button id="after">After</button>
  <div jn-template="more">${content}</div>`;

async function renderOpen(markup, values = {}, options = {}) {
  const view = render(markup, values, options);
  await user.click('#go');
  return view;
}

describe('jn-popover', () => {
  it('costs nothing while closed, takes the focus, and gives it back on Escape', async () => {
    const view = render(page(), { note: '' });
    expect([view.watchers(), view.findAll('.jn-popover')]).toEqual([render('').watchers(), []]);
    await user.click('#go');
    await user.type('Hi');
    expect([view.scope.note, view.find('#go').ariaExpanded]).toEqual(['Hi', 'true']);
    await user.press('Escape');
    expect([popovers(), focusedId(), view.find('#go').ariaExpanded]).toEqual([[], 'go', 'false']);
  });

  it('writes a model that waits for blur when it closes', async () => {
    const content = `<jn-switch label="Paid" ng-model="vm.paid" ng-model-options="{updateOn: 'blur'}"></jn-switch>`;
    const view = await renderOpen(page(content), { vm: {} });
    await user.press('Space', 'Escape');
    expect([view.scope.vm.paid, popovers(), focusedId()]).toEqual([true, [], 'go']);
  });

  it('can be closed by the blur that its closing causes', async () => {
    await renderOpen(page('<input aria-label="Note" ng-blur="$close()">'));
    await user.press('Escape');
    expect([popovers(), focusedId()]).toEqual([[], 'go']);
  });

  it('closes on its button, on a press outside, and when Tab leaves it', async () => {
    await renderOpen(page());
    await user.click('#go');
    expect(popovers()).toEqual([]);
    await user.click('#go');
    await user.click({ x: 900, y: 600 });
    expect(popovers()).toEqual([]);
    await user.click('#go');
    await user.press('Tab');
    expect([popovers(), focusedId()]).toEqual([[], 'after']);
  });

  it('keeps its open state in step both ways, from the start', async () => {
    const view = render(
      page('<button id="done" ng-click="$close()">Done</button>', 'jn-popover-open="open"'),
      {
        open: true,
      },
    );
    await settle();
    await user.click('#done');
    expect([view.scope.open, popovers()]).toEqual([false, []]);
    await user.press('Enter');
    expect([view.scope.open, popovers().length]).toEqual([true, 1]);
    view.set({ open: false });
    expect([popovers(), focusedId()]).toEqual([[], 'go']);
  });

  it('stays open when a button in it removes itself', async () => {
    await renderOpen(page('Text <button id="x" ng-if="!vm.gone" ng-click="vm.gone = true">X</button>'), {
      vm: {},
    });
    await settle();
    await user.click('#x');
    expect(popovers().length).toBe(1);
    await user.press('Escape');
    expect([popovers(), focusedId()]).toEqual([[], 'go']);
  });

  it('keeps a tall content within the window', async () => {
    await user.viewport(360, 400);
    await renderOpen(`<div style="height: 340px"></div>${page(`${FIELD}<p style="height: 900px">Tall</p>`)}`);
    await settle();
    const { top, bottom, left, right } = popovers()[0].getBoundingClientRect();
    expect([top >= 0, bottom <= 400, left >= 0, right <= 360]).toEqual([true, true, true, true]);
  });

  it('lets Escape close a menu, then its popover, then their dialog', async () => {
    const { view } = renderDialog(page('<jn-menu label="Sort" items="[1, 2]"></jn-menu>'));
    await user.click('#opener');
    await user.press('Enter', 'Enter');
    const open = () => [view.findAll('.jn-menu:popover-open').length, popovers().length, dialogs().length];
    for (const expected of ['111', '011', '001']) {
      expect(open().join('')).toBe(expected);
      await user.press('Escape');
    }
    expect(dialogs()).toEqual([]);
  });

  it('lets Escape close a select, then its popover, then their dialog', async () => {
    const { view } = renderDialog(
      page('<jn-select label="Size" ng-model="size" items="[1, 2]"></jn-select>'),
    );
    await user.click('#opener');
    await user.press('Enter', 'ArrowDown');
    expect(view.find('[role=combobox]').ariaExpanded).toBe('true');
    await user.press('Escape');
    expect([view.find('[role=combobox]').ariaExpanded, popovers().length]).toEqual(['false', 1]);
    await user.press('Escape');
    expect([popovers().length, dialogs().length]).toEqual([0, 1]);
  });

  it('stays open under a question that it asks, and under a popover inside it', async () => {
    const view = await renderOpen(
      page(`<button jn-confirm ng-click="yes = true">Delete</button><button id="in" jn-popover="help">Help</button>
        <p jn-template="help">Some help</p>`),
      { yes: false },
    );
    await user.press('Enter');
    await user.click('dialog [data-primary]');
    await user.click('#in');
    expect([view.scope.yes, popovers().length]).toEqual([true, 2]);
    await user.press('Escape');
    expect([popovers().length, focusedId()]).toEqual([1, 'in']);
  });

  it('belongs to the form around its button, and does not submit it', async () => {
    const view = await renderOpen(`<form name="form">${page()}</form>`);
    await user.type('a');
    expect([view.scope.form.note.$dirty, view.scope.form.$submitted]).toEqual([true, false]);
  });

  for (const directive of ['ng-if', 'ng-show']) {
    it(`closes when ${directive} takes its button away`, async () => {
      const view = await renderOpen(page(FIELD, `${directive}="shown"`), { shown: true });
      await settle();
      view.set({ shown: false });
      await until(() => !popovers().length);
      expect(view.findAll('.jn-popover')).toEqual([]);
    });
  }

  it('makes a button of plain text, which stays shut while disabled', async () => {
    const view = render('<span jn-popover="tip" ng-disabled="off">Why?</span><p jn-template="tip">So.</p>', {
      off: true,
    });
    view.find('span').focus();
    await user.press('Enter');
    expect(popovers()).toEqual([]);
    view.set({ off: false });
    await user.press('Enter');
    expect(view.text('.jn-popover')).toBe('So.');
  });

  it('leaves no task under ngMock', () => {
    const view = renderMocked(page());
    view.find('#go').click();
    view.get('$verifyNoPendingTasks')('$timeout');
    expect(popovers().length).toBe(1);
  });

  it('reports an unknown template or placement', async () => {
    const view = await renderOpen(
      `${page(FIELD, 'jn-popover-placement="auto"')}<button id="b" jn-popover="nope">B</button>`,
    );
    view.expectError('bad-placement');
    await user.click('#b');
    view.expectError('unknown-template');
    expect(popovers()).toEqual([]);
  });
});

describe('the popover example', () => {
  it('basic filters as its boxes are ticked', async () => {
    const view = renderExample('popover/basic');
    await user.click('button');
    await user.press('Space');
    expect(view.text('output')).toBe('Showing paid orders.');
  });

  it('rows shows the row of each button, one at a time', async () => {
    const view = renderExample('popover/rows');
    const [first, second] = view.findAll('button');
    await user.click(first);
    await user.click(second);
    expect(view.texts('.jn-popover strong')).toEqual(['Grace']);
  });

  it('stays open, with what was typed, when a toast is closed', async () => {
    const view = await renderOpen(page());
    await user.type('Hi');
    view.get('jnToast').error('Not saved');
    await user.click(CLOSE);
    expect([shown(), popovers().length, view.find('#note').value]).toEqual([[], 1, 'Hi']);
  });

  it('leaves a checkbox alone when a popover in its label is clicked', async () => {
    const vm: any = { shares: false };
    render(
      `<label><input type="checkbox" ng-model="vm.shares"> Share <button type="button" jn-popover="help">?</button></label>
      <div jn-template="help"><p>What this means</p></div>`,
      { vm },
    );
    await user.click('button');
    await user.click('.jn-popover p');
    expect(vm.shares).toBe(false);
  });

  it('leaves its <details> open when its text is clicked', async () => {
    const view =
      await renderOpen(`<details open><summary>Plan <button id="go" jn-popover="more">?</button></summary>Pro</details>
      <div jn-template="more"><p>What this means</p></div>`);
    await user.click('.jn-popover p');
    await user.press('Escape');
    const isOpen = view.find('details').hasAttribute('open');
    // A button in a summary is the page's own fault, which axe would report.
    view.find('details').replaceWith(view.find('#go'));
    expect(isOpen).toBeTrue();
  });

  it('stays open, with the focus, when typing in it moves its row', async () => {
    const woods = [{ name: 'Oak' }, { name: 'Pine' }, { name: 'Teak' }];
    const view = render(
      `<div ng-repeat="wood in woods | orderBy: 'name'"><button jn-popover="edit" jn-popover-value="wood">Edit</button></div>
      <div jn-template="edit"><input aria-label="Name" ng-model="$value.name"></div>`,
      { woods },
    );
    await user.click(view.findAll('button')[2]);
    await user.press('ControlOrMeta+a');
    await user.type('Ash');
    await settle();
    expect([woods[2].name, popovers().length]).toEqual(['Ash', 1]);
  });
});
