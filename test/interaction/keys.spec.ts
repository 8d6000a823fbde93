import { isComposing, itemForKey } from '../../src/interaction/keys';

function keydown(key, init = {}) {
  const event = new KeyboardEvent('keydown', { key, ...init });
  document.createElement('div').dispatchEvent(event);
  return event;
}

describe('itemForKey', () => {
  const after = (key, current, items = ['a', 'b', 'c']) =>
    itemForKey(keydown(key), items, current, 'vertical');

  it('wraps at both ends', () => {
    expect([after('ArrowDown', 'c'), after('ArrowUp', 'a')]).toEqual(['a', 'c']);
  });

  it('starts from the nearer end when nothing is current', () => {
    expect([after('ArrowDown', undefined), after('ArrowUp', undefined)]).toEqual(['a', 'c']);
  });

  it('finds nothing in an empty list', () => {
    for (const key of ['ArrowDown', 'ArrowUp', 'Home', 'End'])
      expect(after(key, undefined, [])).toBeUndefined();
  });

  it('leaves the other axis and shortcuts to the browser', () => {
    expect(after('ArrowRight', 'a')).toBeUndefined();
    expect(itemForKey(keydown('Home', { altKey: true }), ['a'], 'a', 'vertical')).toBeUndefined();
  });
});

describe('isComposing', () => {
  it('tells the Enter that confirms a composition from a plain one', () => {
    const events = [{ isComposing: true }, { keyCode: 229 }, { keyCode: 13 }].map((init) =>
      keydown('Enter', init),
    );
    expect(events.map(isComposing)).toEqual([true, true, false]);
  });
});
