import { until, user } from '../support';
import { renderUib } from './fixtures';

function start(values: object, attributes = '') {
  const view = renderUib(`<div uib-timepicker ng-model="time" ${attributes}></div>`, values);
  const [hours, minutes] = view.findAll('input') as HTMLInputElement[];
  return { view, hours, minutes, scope: view.scope as unknown as { time: Date | null } };
}

describe('uib-timepicker', () => {
  it('changes the time by arrows, keys and typing, and keeps the day', async () => {
    const time = new Date(2024, 4, 6, 23, 50);
    const { scope, hours, minutes } = start({ time }, 'minute-step="15"');
    await user.press('Tab');
    await user.type('9');
    await user.press('Tab', 'ArrowUp');
    expect([hours.value, minutes.value, minutes.getAttribute('aria-valuenow')]).toEqual(['10', '05', '5']);
    await user.click('[aria-label="Decrease hours"]');
    await user.click('.am-pm button');
    expect(scope.time).toEqual(new Date(2024, 4, 6, 9, 5));
    expect(time).toEqual(new Date(2024, 4, 6, 23, 50));
  });

  it('empties the model for a wrong hour, and comes back to the same day', async () => {
    const { scope, hours } = start({ time: new Date(2024, 4, 6, 8, 15) });
    await user.press('Tab');
    await user.type('19');
    expect([scope.time, hours.getAttribute('aria-invalid')]).toEqual([null, 'true']);
    await user.press('Backspace');
    expect(scope.time).toEqual(new Date(2024, 4, 6, 1, 15));
  });

  it('can still be typed in at its maximum, and follows a limit that changes', async () => {
    const time = new Date(2024, 4, 6, 17);
    const { view, scope } = start({ time, max: time }, 'max="max"');
    await user.press('Tab', 'ArrowUp', 'ArrowDown');
    expect(scope.time).toEqual(new Date(2024, 4, 6, 16));
    view.set({ max: new Date(2024, 4, 6, 15) });
    await until(() => view.find('[uib-timepicker]').classList.contains('ng-invalid-time'));
    expect(scope.time).toEqual(new Date(2024, 4, 6, 16));
  });

  it('leaves the text alone when the application copies the time at each change', async () => {
    const copy = (date: Date) => new Date(date);
    const { scope } = start({ time: new Date(2024, 4, 6, 8), copy }, 'ng-change="time = copy(time)"');
    await user.press('Tab');
    await user.type('11');
    expect(scope.time).toEqual(new Date(2024, 4, 6, 11));
  });

  it("shows an ancestor's model when it appears later", () => {
    const markup = '<div ng-model="time"><div ng-if="shown"><div uib-timepicker></div></div></div>';
    const view = renderUib(markup, { time: new Date(2024, 4, 6, 20, 15) });
    view.set({ shown: true });
    expect([(view.find('input') as HTMLInputElement).value, view.text('.am-pm')]).toEqual(['08', 'PM']);
  });

  it('steps over the hour that the clocks skip, and keeps the hour from AM to PM', async () => {
    await user.timeZone('America/New_York');
    const { scope } = start({ time: new Date(2024, 2, 10, 3) });
    await user.press('Tab', 'ArrowDown');
    expect(scope.time).toEqual(new Date(2024, 2, 10, 1));
    await user.click('.am-pm button');
    expect(scope.time).toEqual(new Date(2024, 2, 10, 13));
  });

  it('clears a refused time when it is disabled', async () => {
    const { view, hours, minutes } = start({ time: new Date(2024, 4, 6, 9, 30) }, 'ng-disabled="isOff"');
    hours.select();
    hours.focus();
    await user.type('77');

    view.set({ isOff: true, time: null });

    expect([hours.value, minutes.value]).toEqual(['', '']);
    await until(() => view.findAll('.ng-valid-time').length);
  });

  it('keeps its time under the wheel in a disabled fieldset', async () => {
    const view = renderUib('<fieldset disabled><div uib-timepicker ng-model="vm.time"></div></fieldset>', {
      vm: { time: new Date(2024, 4, 6, 10, 30) },
    });
    const { x, y } = view.find('.hours input').getBoundingClientRect();
    await user.wheel({ x: x + 10, y: y + 10 }, { y: 40 });
    expect(view.scope.vm.time).toEqual(new Date(2024, 4, 6, 10, 30));
  });
});
