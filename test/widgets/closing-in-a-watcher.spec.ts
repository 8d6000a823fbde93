import { render, settle, user } from '../support';
import { renderUib } from '../ui-bootstrap/fixtures';

// AngularJS cannot go on with a digest when a watcher has destroyed the scope that is being digested.
describe('a watcher that closes what it is in', () => {
  const setup = (module) =>
    module.directive('onceDone', () => ({
      scope: true,
      link(scope, _element, attrs) {
        scope.$watch('vm.isDone', (isDone) => isDone && scope.$eval(attrs.onceDone));
      },
    }));
  const CONTENT = '<p id="content" once-done="$close()">Working</p>';
  const AFTER = '<output>{{vm.count}}</output>';

  async function expectToCloseAndGoOn(view) {
    await settle();
    expect(document.getElementById('content')).not.toBeNull();
    view.apply(() => (view.scope.vm.isDone = true));
    await settle();
    view.apply(() => (view.scope.vm.count = 2));
    expect([document.getElementById('content'), view.text('output')]).toEqual([null, '2']);
  }

  it('closes a jn-dialog', () =>
    expectToCloseAndGoOn(
      render(
        `<jn-dialog open="vm.open" label="Wait">${CONTENT}</jn-dialog>${AFTER}`,
        { vm: { open: true } },
        { setup },
      ),
    ));

  it('closes a jn-popover', async () => {
    const markup = `<button jn-popover="wait">Wait</button><div jn-template="wait">${CONTENT}</div>${AFTER}`;
    const view = render(markup, { vm: {} }, { setup });
    await user.click('button');
    await expectToCloseAndGoOn(view);
  });

  it('closes a dialog of jnDialog, and makes none of the content that was about to appear', async () => {
    const started = jasmine.createSpy('started');
    const myWait = {
      bindings: { vm: '<' },
      template: `<div ng-init="vm = $ctrl.vm"><p id="content" once-done="vm.handle.close()">Working</p>
        <div ng-if="true"><p ng-if="vm.isDone" ng-init="vm.started()"></p></div></div>`,
    };
    const view = render(
      AFTER,
      { vm: { started } },
      { setup: (module) => setup(module).component('myWait', myWait) },
    );
    const { vm } = view.scope;
    view.apply(
      () =>
        (vm.handle = view
          .get<any>('jnDialog')
          .open({ component: 'myWait', label: 'Wait', bindings: { vm } })),
    );
    await expectToCloseAndGoOn(view);
    expect(started).not.toHaveBeenCalled();
  });

  it('closes a $uibModal that has no animation', async () => {
    const view = renderUib(AFTER, { vm: {} }, { setup });
    const options = { template: `<h2>Wait</h2>${CONTENT}`, scope: view.scope, animation: false };
    view.apply(() => view.get<any>('$uibModal').open(options));
    await expectToCloseAndGoOn(view);
  });

  for (const kind of ['tooltip', 'popover']) {
    for (const cause of ['ng-disabled="vm.isDone"', '']) {
      it(`closes a uib-${kind} that has no animation, ${cause ? 'on being disabled' : 'when its text goes'}`, async () => {
        const text = cause ? 'Hint' : `{{vm.isDone ? '' : 'Hint'}}`;
        const view = renderUib(
          `<button uib-${kind}="${text}" ${kind}-animation="false" ${cause}>Go</button>${AFTER}`,
          { vm: {} },
        );
        await user.click('button');
        await settle();
        view.find(`.${kind}`).id = 'content';
        await expectToCloseAndGoOn(view);
      });
    }
  }
});
