import { fieldReader, readPath, writePath } from '../../src/interaction/paths';

describe('paths', () => {
  it('reads dotted fields, getters and keys that hold a dot', () => {
    const item = new (class {
      'a.b' = 1;
      get owner() {
        return { name: 'Ada' };
      }
    })();
    expect(['owner.name', 'a.b', 'x.y'].map((field) => fieldReader(field)(item))).toEqual([
      'Ada',
      1,
      undefined,
    ]);
  });

  it('never reads or writes a prototype', () => {
    const target = {};
    expect(fieldReader('constructor')(target)).toBeUndefined();
    writePath(target, ['__proto__', 'polluted'], 1);
    writePath(target, ['constructor', 'prototype', 'polluted'], 1);
    expect('polluted' in {}).toBeFalse();
    expect(readPath(target, ['__proto__', 'polluted'])).toBe(1);
  });
});
