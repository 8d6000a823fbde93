import { user } from '../support';
import { renderUib, renderUibMocked } from './fixtures';

describe('uib-alert', () => {
  it('closes by its button, and keeps its classes beside an interpolated one', async () => {
    const view = renderUib(
      '<div uib-alert ng-if="!vm.isClosed" class="alert-{{type}}" close="vm.isClosed = true">Saved</div>',
      { vm: {}, type: 'success' },
    );
    expect(view.text('.alert.alert-success.alert-dismissible[role=alert] > div')).toBe('Saved');

    await user.click('.close');

    expect(view.findAll('.alert')).toEqual([]);
  });

  it('does not close another alert with the timer of one that was removed', () => {
    const view = renderUibMocked(
      `<div uib-alert ng-repeat="delay in delays" dismiss-on-timeout="{{delay}}" close="delays.splice($index, 1)">{{delay}}</div>`,
      { delays: [100, 200, 'never'] },
    );

    view.apply(() => view.scope.delays.shift());
    view.get('$timeout').flush(150);
    expect(view.texts('.alert > div')).toEqual(['200', 'never']);
    view.get('$timeout').flush(50);
    expect(view.texts('.alert > div')).toEqual(['never']);
  });
});
