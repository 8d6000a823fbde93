import fc from 'fast-check';
import { formatJavaDate } from '../../../src/forms/activiti/format-java-date';
import { kindOf, PatternError } from '../../../src/forms/activiti/java-pattern';
import { parseJavaDate } from '../../../src/forms/activiti/parse-java-date';

const moments = fc
  .date({ min: new Date('1600-01-02'), max: new Date('9999-12-30'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, -1));
const instant = (iso?: string) => +new Date(`${iso}Z`);

describe('Java date patterns', () => {
  const cases = [
    ['dd/MM/yyyy', '2024-03-01', '01/03/2024'],
    ['M/d/yy', '2024-03-01', '3/1/24'],
    ['dMMMyyyy', '2024-03-11', '11Mar2024'],
    ['EEEE, MMMM d, yyyy', '2024-02-29', 'Thursday, February 29, 2024'],
    ['yyyy年M月d日', '2024-03-01', '2024年3月1日'],
    ['YYYY-MM-dd', '2024-12-31', '2024-12-31'],
    ['yyyyMMddHHmmssSSS', '2024-03-01T09:05:07.040', '20240301090507040'],
    ["d.M.yyyy 'at' h 'o''clock' a", '2024-03-01T00:00', "1.3.2024 at 12 o'clock AM"],
    ["''yy''''MM-dd", '2024-03-01', "'24''03-01"],
    ['yyyy-MM-dd kk:mm', '2024-03-01T00:30', '2024-03-01 24:30'],
    ["yyyy-MM-dd'T'HH:mm:ssXXX", '2024-03-01T09:30:00+05:30', '2024-03-01T09:30:00+05:30'],
    ['yyyy-MM-dd HH:mm Z', '2024-03-01T09:30:00-08:00', '2024-03-01 09:30 -0800'],
    ['EEE MMM dd HH:mm:ss zzz yyyy', '2024-03-01T09:30:00+01:00', 'Fri Mar 01 09:30:00 GMT+01:00 2024'],
    ['hh:mm a', '15:04', '03:04 PM'],
  ];
  for (const [pattern, iso, text] of cases) {
    it(`writes and reads ${pattern}`, () => {
      expect(formatJavaDate(iso, pattern)).toBe(text);
      expect(parseJavaDate(text, pattern)).toBe(iso);
    });
  }

  it('reads nothing that departs from the pattern or the calendar', () => {
    const wrong = {
      'dd/MM/yyyy': ['29/02/2023', '00/01/2024', '01/13/2024', '2024-03-01', '01/03/2024 x', '1/3', ''],
      'd MMM yyyy': ['1 Ju 2024', '1 Mars 2024'],
      'hh:mm a': ['13:00 PM', '00:00 AM', '01:00 XM', '01:60 AM'],
      'HH:mm': ['24:00', '25:00'],
      'kk:mm': ['25:00', '00:00'],
      'HH:mm Z': ['09:00 +9900'],
    };
    for (const [pattern, texts] of Object.entries(wrong))
      for (const text of texts) expect(parseJavaDate(text, pattern)).withContext(text).toBeUndefined();
  });

  it('keeps the instant when the pattern has no room for half an hour of offset', () => {
    expect(formatJavaDate('2024-03-01T01:00+05:30', 'yyyy-MM-dd HH:mmX')).toBe('2024-02-29 19:30Z');
  });

  it('refuses a letter that it does not know, and an open quote', () => {
    expect(() => kindOf('yyyy-ww')).toThrowError(PatternError, /ww/);
    expect(() => kindOf("yyyy 'at")).toThrowError(PatternError);
  });

  it('reads back any moment from any pattern that holds all of it', () => {
    const parts = fc.tuple(
      ...['yyyy y', 'M MM MMM MMMM', 'd dd', 'E EEEE', 'H HH k kk h_a KK_a', 'm mm', 's ss', 'S SSS'].map(
        (forms) => fc.constantFrom(...forms.split(' ')),
      ),
    );
    const patterns = fc
      .tuple(
        parts.chain((all) => fc.shuffledSubarray(all, { minLength: all.length })),
        fc.constantFrom(' ', '/', '.', ', ', "'T'", "''", '(', '\\', '日'),
      )
      .map(([all, separator]) => all.join(separator));
    fc.assert(
      fc.property(moments, patterns, (iso, pattern) => {
        expect(instant(parseJavaDate(formatJavaDate(iso, pattern)!, pattern))).toBe(instant(iso));
      }),
      { seed: 7, numRuns: 500 },
    );
  });

  it('reads back numbers that touch, in any order', () => {
    const patterns = fc.shuffledSubarray('yyyy MM dd HH mm ss SSS'.split(' '), { minLength: 7 });
    fc.assert(
      fc.property(moments, patterns, (iso, parts) => {
        const pattern = parts.join('');
        expect(instant(parseJavaDate(formatJavaDate(iso, pattern)!, pattern))).toBe(instant(iso));
      }),
      { seed: 8, numRuns: 300 },
    );
  });

  it('answers garbage with nothing, a real date or a PatternError', () => {
    const garbage = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 8 });
    const outcomes = new Set<string>();
    fc.assert(
      fc.property(garbage('0011223-:/ +Z'), garbage("yMdHhsSaEXq'-/:( "), (text, pattern) => {
        try {
          const iso = parseJavaDate(text, pattern);
          outcomes.add(typeof iso);
          return (
            iso === undefined || !isNaN(Date.parse(kindOf(pattern) === 'time' ? `2000-01-01T${iso}` : iso))
          );
        } catch (error) {
          outcomes.add('error');
          return error instanceof PatternError;
        }
      }),
      { seed: 9, numRuns: 5000 },
    );
    expect([...outcomes].sort()).toEqual(['error', 'string', 'undefined']);
  });
});
