import { user } from '../../support';
import { day, renderDate, retype } from './support';

describe('jn-date in another time zone', () => {
  it('picks the day after a skipped midnight as itself', async () => {
    await user.timeZone('America/Sao_Paulo');
    const { view, input, scope } = renderDate('', { due: new Date(2016, 9, 1) });
    await user.click(input);
    expect(view.texts('[data-day]')).toEqual(Array.from({ length: 31 }, (_, index) => `${index + 1}`));
    await user.click(day('2016-10-16'));
    expect([scope.due.getDate(), input.value]).toEqual([16, '16/10/2016']);
  });

  it('keeps an appointment at midnight in UTC on its local day and time, with the timezone "local"', async () => {
    await user.timeZone('America/New_York');
    const { input, scope } = renderDate(`ng-model-options="{timezone: 'local'}"`, {
      due: new Date(2027, 5, 10, 20),
    });
    expect(input.value).toBe('10/06/2027');
    await user.click(input);
    await user.click(day('2027-06-15'));
    expect(scope.due).toEqual(new Date(2027, 5, 15, 20));
    await retype(input, '15/12/2027');
    expect(scope.due).toEqual(new Date(2027, 11, 15, 20));
  });
});
