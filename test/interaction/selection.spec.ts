import fc from 'fast-check';
import { Selection } from '../../src/interaction/selection';

describe('Selection', () => {
  it('holds what a plain array of ids would, in the order chosen', () => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom('add', 'drop', 'toggle', 'replace'), fc.uniqueArray(fc.nat(6))),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(steps, (steps) => {
        const selection = new Selection<{ id: number }>(({ id }) => id);
        let naive = [];
        for (const [action, ids] of steps) {
          const items = ids.map((id) => ({ id }));
          if (action === 'toggle') selection.toggle(items);
          else if (action === 'replace') selection.replace(items);
          else selection.set(items, action === 'add');
          const missing = ids.filter((id) => !naive.includes(id));
          if (action === 'replace') naive = ids;
          else if (action === 'drop' || (action === 'toggle' && !missing.length))
            naive = naive.filter((id) => !ids.includes(id));
          else naive = [...naive, ...missing];
          expect(selection.items.map(({ id }) => id)).toEqual(naive);
          expect(selection.has({ id: 0 })).toBe(naive.includes(0));
        }
      }),
      { seed: 3 },
    );
  });
});
