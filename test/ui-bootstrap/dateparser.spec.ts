import type angular from 'angular';
import type { DateParser } from '../../src/ui-bootstrap/dateparser/date-parser';
import { user } from '../support';
import { renderUib } from './fixtures';

function start() {
  const view = renderUib('<p>Dates</p>');
  return { view, parser: view.injector.get<DateParser>('uibDateParser') };
}

describe('uibDateParser', () => {
  it('reads back what it writes, in years before 100 too', () => {
    const { parser } = start();
    const date = new Date('0004-02-29T17:05:09.007');
    for (const format of ['yyyy-MM-dd HH:mm:ss.sss', "EEE, d 'of' MMMM y (a h:m:s sss)"]) {
      expect(parser.parse(parser.filter(date, format), format)).toEqual(date);
    }
  });

  it('gives the instant that a text with an offset names', () => {
    const { parser } = start();
    const date = parser.parse('2024-05-06 10:00 +0530', 'yyyy-MM-dd HH:mm Z');
    expect(date).toEqual(new Date('2024-05-06T04:30Z'));
  });

  it('refuses a day that the month lacks, but shortens the day of a base date', () => {
    const { parser } = start();
    expect(parser.parse('2023-02-29', 'yyyy-MM-dd')).toBeUndefined();
    expect(parser.parse('2023-02', 'yyyy-MM', new Date(2023, 0, 31))).toEqual(new Date(2023, 1, 28));
  });

  it('follows a change of locale, and keeps an overridden parser', () => {
    const { view, parser } = start();
    parser.overrideParser('yy', function (text) {
      this.year = 1800 + Number(text);
    });
    const $locale = view.injector.get<angular.ILocaleService>('$locale');
    $locale.id = 'nl';
    $locale.DATETIME_FORMATS.AMPMS = ['v.m.', 'n.m.'];
    expect(parser.parse('12 3 n.m.', 'yy h a')).toEqual(new Date(1812, 0, 1, 15));
  });

  it('converts time zones across a change of the clocks, and refuses the skipped hour', async () => {
    await user.timeZone('America/New_York');
    const { parser } = start();
    const instant = new Date('2024-03-10T04:00Z');
    expect(parser.fromTimezone(instant, 'UTC')).toEqual(new Date(2024, 2, 10, 4));
    expect(parser.toTimezone(new Date(2024, 2, 10, 4), 'UTC')).toEqual(instant);
    expect(parser.parse('2024-03-10 02:30', 'yyyy-MM-dd HH:mm')).toBeUndefined();
  });
});
