import fc from 'fast-check';
import { textsOf } from '../../src/collections/readers';
import { Search } from '../../src/collections/search';

const PLAIN = { a: 'a', Á: 'a', e: 'e', È: 'e', ñ: 'n', N: 'n', ø: 'o', '.': '.' };
const words = (maxLength) => fc.string({ unit: fc.constantFrom(...Object.keys(PLAIN)), maxLength });
const plain = (text) => [...text].map((letter) => PLAIN[letter]).join('');

describe('searching, against a plain filter', () => {
  it('finds the same items through edits and new queries', () => {
    const items = fc.array(fc.record({ name: words(4), place: fc.record({ city: words(4) }) }), {
      minLength: 1,
    });
    const steps = fc.array(fc.tuple(words(2), fc.nat(), fc.option(words(4), { freq: 2 })), { minLength: 1 });
    fc.assert(
      fc.property(items, steps, (items, steps) => {
        const search = new Search(() => [textsOf]);
        for (const [query, at, city] of steps) {
          if (city !== null) items[at % items.length].place.city = city;
          search.update(items, query);
          const has = (text) => plain(text).includes(plain(query));
          expect(search.result).toEqual(items.filter(({ name, place }) => has(name) || has(place.city)));
          expect(search.update(items, query)).toBeFalse();
        }
      }),
      { seed: 3 },
    );
  });
});
