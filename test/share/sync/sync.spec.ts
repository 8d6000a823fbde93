import fc from 'fast-check';
import { render } from '../../support';

const MEMBERS = '<p ng-repeat="m in members" jn-sync="m.value" jn-sync-key="{{m.key}}">[{{m.value}}]</p>';
const member = (value?, key = 'cart') => ({ value, key });

describe('jn-sync', () => {
  for (const values of [
    [3, undefined],
    [undefined, 3],
    [3, 9],
  ]) {
    it(`agrees on the first value among ${JSON.stringify(values)}`, () => {
      expect(render(MEMBERS, { members: values.map((value) => member(value)) }).text()).toBe('[3] [3]');
    });
  }

  it('passes on empty values and NaN, and leaves other keys alone', () => {
    const members = [member(1), member(), member(5, '__proto__')];
    const view = render(MEMBERS, { members });
    for (const value of [0, '', null, NaN, undefined, false]) {
      view.apply(() => (members[1].value = value));
      expect(members.map((m) => m.value)).toEqual([value, value, 5]);
    }
  });

  it('gives a newcomer the value of the others, and forgets one that left', () => {
    const [a, b] = [member(1), member(0)];
    const view = render(MEMBERS, { members: [a] });
    view.set({ members: [b, a] });
    expect(view.text()).toBe('[1] [1]');
    view.set({ members: [b] });
    view.apply(() => (b.value = 2));
    expect(a.value).toBe(1);
  });

  it('syncs with nobody until its key arrives', () => {
    const members = [member(1), member(2, ''), member(3, '')];
    const view = render(MEMBERS, { members });
    expect(view.text()).toBe('[1] [2] [3]');
    view.apply(() => (members[2].key = 'cart'));
    expect(view.text()).toBe('[1] [2] [1]');
  });

  it('starts no loop when a setter copies the value', () => {
    const copying = () => {
      let held;
      return {
        key: 'cart',
        get value() {
          return held;
        },
        set value(list) {
          held = [...list];
        },
      };
    };
    const members = [copying(), copying()];
    const view = render(MEMBERS, { members });
    view.apply(() => (members[0].value = [1]));
    expect(view.text()).toBe('[[1]] [[1]]');
  });

  it('keeps two applications apart', () => {
    render(MEMBERS, { members: [member(1)] });
    expect(render(MEMBERS, { members: [member(2)] }).text()).toBe('[2]');
  });

  it('settles on one of the values written, whoever writes in the same digest', () => {
    const members = Array.from({ length: 30 }, () => member(0));
    const view = render(MEMBERS, { members });
    const writes = fc.uniqueArray(fc.nat(29), { minLength: 1 });
    let next = 0;
    fc.assert(
      fc.property(writes, (indexes) => {
        const before = next;
        view.apply(() => indexes.forEach((index) => (members[index].value = ++next)));
        expect(new Set(view.texts('p')).size).toBe(1);
        expect(members[0].value).toBeGreaterThan(before);
      }),
      { seed: 5, numRuns: 30 },
    );
  });

  it('refuses an expression that cannot be set', () => {
    expect(render('<p jn-sync="a + 1" jn-sync-key="k"></p>').expectError('not-assignable')).toContain(
      'a + 1',
    );
  });
});
