import { deferred, render, renderExample, renderMocked, settle, until, user } from '../../support';

const NEXT = '.jn-steps-foot [data-primary]';
const next = () => user.click(NEXT);
const back = () => user.click('.jn-steps-foot button');
const current = (view) => view.text('[aria-current=step]');
const message = (view) => view.text('.jn-steps-message');

const STEPS = `<jn-step label="One"><input id="a" aria-label="A" ng-model="vm.a" ng-required="vm.needsA"></jn-step>
  <jn-step label="Extra" ng-if="vm.extra"><input id="x" aria-label="X" ng-model="vm.x" required></jn-step>
  <jn-step label="Two"><input id="b" aria-label="B" ng-model="vm.b" ng-model-options="{updateOn: 'blur'}"></jn-step>
  <jn-step label="Three">Done</jn-step>`;

function steps(attributes = '', vm = {}, values = {}) {
  return render(`<jn-steps label="Order" ${attributes}>${STEPS}</jn-steps>`, { vm, log: [], ...values });
}

describe('jn-steps', () => {
  it('goes forward and back with the focus, and keeps what was typed', async () => {
    const view = steps('selected="vm.step" on-select="log.push($value)" on-finish="log.push(\'done\')"');
    await user.click('#a');
    await user.type('Ada');
    await user.click(NEXT);
    expect(document.activeElement).toBe(view.find('jn-step:not([hidden])'));
    await back();
    expect(view.find('#a').value).toBe('Ada');
    await next();
    await next();
    expect(view.text(NEXT)).toBe('Finish');
    await next();
    expect([view.scope.log, view.scope.vm.step]).toEqual([[1, 0, 1, 2, 'done'], 2]);
  });

  it('does not skip a step that takes the place of the current one', () => {
    const view = render(
      `<jn-steps label="Order" selected="vm.step">
        <jn-step label="Person" value="'person'" ng-if="!isCompany"></jn-step>
        <jn-step label="Company" value="'company'" ng-if="isCompany"></jn-step>
        <jn-step label="Review" value="'review'"></jn-step>
      </jn-steps>`,
      { vm: {} },
    );
    view.set({ isCompany: true });
    expect([current(view), view.scope.vm.step]).toEqual(['Company', 'company']);
  });

  it('moves one step for a double click', async () => {
    const view = render(
      `<jn-steps><jn-step label="One"></jn-step><jn-step label="Two"></jn-step><jn-step label="Three"></jn-step></jn-steps>`,
    );
    await user.dblclick(NEXT);
    expect(current(view)).toBe('Two');
  });

  it('stops at a plain input outside a form, and says why until it is corrected', async () => {
    const view = steps('', { needsA: true });
    await user.click(view.findAll('.jn-step')[1]);
    const input = view.find('#a');
    expect([current(view), document.activeElement, input.ariaInvalid]).toEqual(['One', input, 'true']);
    expect(message(view)).toBe(`Correct the marked fields to continue. ${input.validationMessage}`);
    await user.type('x');
    expect([message(view), input.ariaInvalid]).toEqual(['', 'false']);
  });

  it("shows a jn-field's message, opens what hides it, and leaves later steps untouched", async () => {
    const view = render(`<form><jn-steps eager>
      <jn-step label="One"><details><summary>More</summary><jn-field label="A"><input ng-model="a" required></jn-field></details></jn-step>
      <jn-step label="Two"><jn-field label="B"><input ng-model="b" required></jn-field></jn-step>
    </jn-steps></form>`);
    await next();
    await until(() => document.activeElement === view.find('input'));
    expect(view.findAll('.jn-message').map(({ dataset }) => dataset.state)).toEqual(['error', undefined]);
  });

  describe('with a pending check', () => {
    async function pending() {
      const replies = [];
      const view = render(
        `<jn-steps><jn-step label="One"><input aria-label="A" ng-model="vm.a" ng-ref="vm.model" ng-ref-read="ngModel"></jn-step>
        <jn-step label="Two"></jn-step></jn-steps>`,
        { vm: {} },
      );
      view.scope.vm.model.$asyncValidators.free = () => {
        replies.push(view.get('$q').defer());
        return replies.at(-1).promise;
      };
      await user.click('input');
      await user.type('a');
      await user.press('Enter');
      return { view, answer: (how) => view.apply(() => replies.at(-1)[how]()) };
    }

    // Pitfall: Next is pressed while a field's server check is pending
    it('moves only when it passes', async () => {
      const { view, answer } = await pending();
      expect([current(view), message(view)]).toEqual(['One', 'Checking…']);
      answer('resolve');
      expect(current(view)).toBe('Two');
    });

    it('stays when it fails', async () => {
      const { view, answer } = await pending();
      answer('reject');
      expect([current(view), message(view)]).toEqual(['One', 'Correct the marked fields to continue.']);
    });

    it('stays when the person types on', async () => {
      const { view, answer } = await pending();
      await user.type('b');
      answer('resolve');
      expect([current(view), message(view)]).toEqual(['One', '']);
    });
  });

  // Pitfall: Enter in a field of the second step, inside a form
  it('goes one step on Enter, and submits the form only on Finish', async () => {
    const view = render(
      `<form ng-submit="log.push(vm.b)"><jn-steps selected="vm.step">${STEPS}</jn-steps><button>Save</button></form>`,
      {
        vm: { step: 1 },
        log: [],
      },
    );
    await user.click('#b');
    await user.type('b');
    await user.press('Enter', 'Enter');
    expect([current(view), view.scope.log]).toEqual(['Three', []]);
    await next();
    expect(view.scope.log).toEqual(['b']);
  });

  it('checks on Finish a step that has become invalid while hidden, and one that was never shown', async () => {
    const view = steps('selected="vm.step" on-finish="log.push(1)"');
    view.apply(({ vm }) => (vm.step = 2));
    view.apply(({ vm }) => Object.assign(vm, { needsA: true, extra: true }));
    expect(current(view)).toBe('Three');
    await next();
    expect([current(view), document.activeElement.id]).toEqual(['One', 'a']);
    view.apply(({ vm }) => Object.assign(vm, { a: 'a', step: 3 }));
    await next();
    expect([current(view), document.activeElement.id, view.scope.log]).toEqual(['Extra', 'x', []]);
  });

  it('asks before-leave once, obeys it, and goes to a step that its answer added', async () => {
    const replies = [];
    const ask = () => replies[replies.push(deferred()) - 1].promise;
    const view = steps('before-leave="ask()"', {}, { ask });
    await next();
    await next();
    replies[0].resolve(false);
    await settle();
    expect([current(view), replies.length]).toEqual(['One', 1]);
    await next();
    view.scope.vm.extra = true;
    replies[1].resolve();
    await settle();
    expect(current(view)).toBe('Extra');
    view.apply(({ vm }) => (vm.extra = false));
    expect(current(view)).toBe('Two');
  });

  it('stays when the person types while before-leave is pending', async () => {
    const reply = deferred();
    const view = steps('before-leave="reply"', { a: 'a', needsA: true }, { reply: reply.promise });
    await next();
    await user.click('#a');
    await user.press('Backspace');
    reply.resolve();
    await settle();
    expect([current(view), view.find(NEXT).ariaDisabled]).toEqual(['One', 'false']);
  });

  it('works in a modal dialog, where Enter goes on and leaves it open', async () => {
    const view = render(
      `<jn-dialog label="Order" open="isOpen"><form method="dialog"><jn-steps>${STEPS}</jn-steps></form></jn-dialog>`,
      { vm: {}, isOpen: true },
    );
    await until(() => view.findAll('#a').length);
    await user.click('#a');
    await user.press('Enter');
    expect([current(view), view.scope.isOpen]).toEqual(['Two', true]);
  });

  it('finishes once while on-finish is pending, and says when it failed', async () => {
    const reply = deferred();
    const save = jasmine.createSpy().and.returnValue(reply.promise);
    const view = steps('selected="2" on-finish="save()"', {}, { save });
    await next();
    await next();
    reply.reject({ status: 500 });
    await settle();
    expect([save.calls.count(), message(view)]).toEqual([1, 'That did not work. Try again.']);
  });

  it('skips a disabled step, and follows texts at run time, under ngMock', async () => {
    const view = renderMocked(`<jn-steps><jn-step label="One"></jn-step>
      <jn-step label="Two" disabled><input ng-model="b" required></jn-step><jn-step label="<b>"></jn-step></jn-steps>`);
    await next();
    view.apply(() => view.get('jnConfig').set({ steps: { finish: 'Fertig' } }));
    expect([current(view), view.text(NEXT)]).toEqual(['<b>', 'Fertig']);
  });

  it('opens the step of the first invalid field when its form is submitted', async () => {
    const view = render(
      `<form jn-submit="sent = true"><jn-steps eager>${STEPS}</jn-steps><button id="send">Send</button></form>`,
      {
        vm: { extra: true },
      },
    );
    await user.click('#send');
    await until(() => document.activeElement.id === 'x');
    expect(current(view)).toBe('Extra');
  });

  it('costs no watcher for hidden content, also after Finish has checked it', async () => {
    const view = render(
      `<jn-steps selected="1"><jn-step label="One">{{seen()}}</jn-step><jn-step label="Two"></jn-step></jn-steps>`,
      { seen: jasmine.createSpy() },
    );
    await next();
    view.scope.seen.calls.reset();
    view.apply();
    expect(view.scope.seen).not.toHaveBeenCalled();
  });
});

describe('the jn-steps examples', () => {
  it('adds a step for delivery', async () => {
    const view = await renderExample('steps/basic');
    await user.click('input');
    await user.type('Ada');
    await user.click('[role=switch]');
    await next();
    expect(current(view)).toBe('Address');
  });

  it('refuses too many seats', async () => {
    const view = await renderExample('steps/guard');
    await user.click('input');
    await user.type('5');
    await user.press('Enter');
    expect([current(view), view.text('[role=alert]')]).toEqual(['Seats', 'Only 4 seats are left.']);
  });

  it('does not check a step that became disabled while it showed', async () => {
    const view = render(`<jn-steps><jn-step label="One" ng-disabled="isSkipped">
      <input aria-label="A" ng-model="a" required></jn-step><jn-step label="Two"></jn-step></jn-steps>`);
    view.set({ isSkipped: true });
    await next();
    expect(current(view)).toBe('Two');
  });

  it('does not finish with a required switch turned off during before-leave', async () => {
    const leave = deferred<boolean>();
    const finish = jasmine.createSpy('finish');
    render(
      `<jn-steps before-leave="vm.leave" on-finish="vm.finish(vm.ok)">
        <jn-step label="Terms"><jn-switch label="I accept" required ng-model="vm.ok"></jn-switch></jn-step>
      </jn-steps>`,
      { vm: { ok: true, leave: leave.promise, finish } },
    );
    await user.click(NEXT);
    await user.click('[role=switch]');
    leave.resolve(true);
    await settle();
    expect(finish).not.toHaveBeenCalled();
  });

  for (const submit of ['jn-submit', 'ng-submit'])
    it(`finishes through ${submit} although a disabled step is invalid`, async () => {
      const save = jasmine.createSpy('save');
      render(
        `<form ${submit}="vm.save()"><jn-steps eager>
          <jn-step label="Contact">Ada</jn-step>
          <jn-step label="Address" disabled><input aria-label="Street" required ng-model="vm.street"></jn-step>
        </jn-steps></form>`,
        { vm: { save } },
      );
      await user.click(NEXT);
      await settle();
      expect(save).toHaveBeenCalled();
    });

  it('keeps a focus when code selects the first step while Back has it', async () => {
    const vm: any = { at: 1 };
    const view = render(
      '<jn-steps selected="vm.at"><jn-step label="One">1</jn-step><jn-step label="Two">2</jn-step></jn-steps>',
      { vm },
    );
    view.find('.jn-steps-foot button').focus();
    view.apply(() => (vm.at = 0));
    await settle();
    expect(document.activeElement.tagName).not.toBe('BODY');
  });
});
