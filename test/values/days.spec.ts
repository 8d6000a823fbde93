import fc from 'fast-check';
import { addDays, addMonths, isoWeekOf, localDay, monthGrid } from '../../src/interaction/calendar';
import { systemOf } from '../../src/values/calendars';
import { plainDigits } from '../../src/values/digits';
import { readDay, readDayRange, showDay } from '../../src/values/days';
import { dayOfValue, valueForDay } from '../../src/values/stored-day';
import { anyValue, forAll, same, textOf } from '../fuzz/property';
import { user } from '../support';

const locales = fc.constantFrom(
  ...'en-GB en-US de ja ar ar-EG fa th th-u-nu-thai ko hu bg sv my ne'.split(' '),
);
const datesIn = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const daysIn = (min, max) => datesIn(min, max).map((date) => date.toISOString().slice(0, 10));
const usualDays = daysIn('1800-01-01', '2299-12-31');
const allDays = daysIn('0001-01-01', '9999-12-31');

describe('a day and its text', () => {
  it('read back as the same day in every locale', () => {
    forAll(
      fc.tuple(usualDays, locales),
      ([day, locale]) => same(readDay(showDay(day, locale), locale), day),
      1000,
    );
  });

  it('never read back as another day, from the year 1 to 9999', () => {
    forAll(
      fc.tuple(allDays, locales),
      ([day, locale]) => same(readDay(showDay(day, locale), locale) ?? day, day),
      1000,
    );
  });

  it('have the figures that Intl gives', () => {
    forAll(
      fc.tuple(usualDays, fc.constantFrom('en-GB', 'en-US', 'de', 'ja', 'ar-EG', 'fa', 'th')),
      ([day, locale]) => {
        const style = { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' } as const;
        const figures = (text) => text.match(/\p{Nd}+/gu);
        same(figures(showDay(day, locale)), figures(new Date(day).toLocaleDateString(locale, style)));
      },
    );
  });

  it('keep every number that was typed, or are refused', () => {
    const part = fc.constantFrom(
      '0',
      '1',
      '02',
      '12',
      '13',
      '29',
      '30',
      '31',
      '202',
      '1405',
      '2027',
      '2570',
      '',
    );
    const texts = fc.tuple(fc.array(part, { maxLength: 4 }), textOf(['/', '.', ' ', '-'], 2));
    const numbers = (text) => (plainDigits(text).match(/\d+/g) ?? []).map((n) => Number(n) % 100).sort();
    forAll(
      fc.tuple(texts, locales),
      ([[parts, separator], locale]) => {
        const text = parts.join(separator);
        const day = readDay(text, locale);
        if (day && day !== text) same(numbers(showDay(day, locale)), numbers(text));
      },
      3000,
    );
  });

  it('read back as the same range', () => {
    forAll(
      fc.tuple(usualDays, usualDays, locales, fc.constantFrom(' – ', '-')),
      ([start, end, locale, dash]) =>
        same(readDayRange(showDay(start, locale) + dash + showDay(end, locale), locale), [start, end]),
    );
  });

  for (const [locale, text, day] of [
    ['en-GB', '14.3.2027', '2027-03-14'],
    ['en-GB', '2027-03-14', '2027-03-14'],
    ['en-GB', '14 march 2027', '2027-03-14'],
    ['en-GB', '1/3/0050', '0050-03-01'],
    ['en-US', '3/9/21', '2021-03-09'],
    ['en-US', 'Mar 14, 2027', '2027-03-14'],
    ['de', '14. März 2027', '2027-03-14'],
    ['ja', '２０２７年３月１４日', '2027-03-14'],
    ['ar', '١٤/٣/٢٠٢٧', '2027-03-14'],
    ['fa', '۱۴۰۶/۱/۱', '2027-03-21'],
    ['th', '14/3/2570', '2027-03-14'],
    ['th', '2027-03-14', '2027-03-14'],
    ['th', '14/3/2027'],
    ['fa', '1405-12-10'],
    ['en-US', '14/3/2027'],
    ...['7', '7/3', '31/02/2027', '1/3/202', '1/3/0000', '1/3/2027 10:30', '1/3/2027 BC', '-1/3/2027'].map(
      (typed) => ['en-GB', typed],
    ),
  ])
    it(`${day ? 'take' : 'refuse'} ${text} in ${locale}`, () => expect(readDay(text, locale)).toBe(day));
});

describe('a stored day', () => {
  const dates = datesIn('1900-01-01', '2100-01-01');
  const stored = fc.oneof(
    dates,
    dates.map(Number),
    dates.map((date) => date.toJSON()),
    allDays,
  );

  for (const zone of ['America/Sao_Paulo', 'Asia/Kolkata', 'Pacific/Auckland'])
    it(`stays when left alone, and becomes the day that was chosen, in ${zone}`, async () => {
      await user.timeZone(zone);
      const options = fc.constantFrom(undefined, 'UTC', '-0800', '+05:30');
      forAll(fc.tuple(stored, fc.oneof(usualDays, allDays), options), ([value, day, option]) => {
        same(valueForDay(dayOfValue(value, option), value, option) === value, true);
        same(dayOfValue(valueForDay(day, value, option), option), day);
        same(dayOfValue(valueForDay(day, new Date(NaN), option), option), day);
        same(readDay(showDay(day, 'de'), 'de'), day);
      });
    });

  it('is replaced by the chosen day, whatever it was', () => {
    forAll(anyValue, (value) => same(dayOfValue(valueForDay('2027-03-01', value)), '2027-03-01'));
  });
});

describe('the arithmetic of a calendar', () => {
  it('lays out six weeks of consecutive days around the month, in each calendar', () => {
    forAll(fc.tuple(usualDays, fc.nat(6), fc.constantFrom('en', 'fa', 'th')), ([day, first, locale]) => {
      const system = systemOf(locale);
      const days = monthGrid(day, first, system).flat();
      same(new Date(days[0]).getUTCDay(), first);
      same(days.at(-1), addDays(days[0], 41));
      same(days.includes(day), true);
      same(
        days.slice(0, 7).some((each) => system.partsOfDay(each).date === 1),
        true,
      );
    });
  });

  it('stops at the end of a shorter month, and at the first and last year', () => {
    expect([addMonths('2028-01-31', 1), addMonths('0050-03-31', -1)]).toEqual(['2028-02-29', '0050-02-28']);
    expect([addDays('0001-01-01', -1), addMonths('9999-12-05', 1)]).toEqual(['0001-01-01', '9999-12-31']);
    expect(monthGrid('0001-01-01', 0)[0].slice(0, 2)).toEqual([undefined, '0001-01-01']);
  });

  it('knows ISO weeks and local days', () => {
    expect(['2027-01-03', '2027-01-04', '2024-12-30'].map(isoWeekOf)).toEqual([53, 1, 1]);
    expect(localDay(new Date(2027, 2, 1, 23, 59))).toBe('2027-03-01');
  });
});
