import { handleKey, isComposing } from '../../src/interaction/keys';
import { rovingKeys } from '../../src/interaction/roving-focus';

function keydown(key, init = {}) {
  const event = new KeyboardEvent('keydown', { key, cancelable: true, ...init });
  document.createElement('div').dispatchEvent(event);
  return event;
}

describe('handleKey', () => {
  function actionFor(key, init = {}) {
    let ran;
    const names = ['Enter', 'Space', 'Mod+a', 'Tab', 'Shift+Tab', 'Mod+Alt+Shift+x'];
    handleKey(keydown(key, init), Object.fromEntries(names.map((name) => [name, () => (ran = name)])));
    return ran;
  }

  it('runs the action that is named for the key and its modifiers', () => {
    expect(actionFor(' ')).toBe('Space');
    expect(actionFor('A', { ctrlKey: true })).toBe('Mod+a');
    expect(actionFor('a', { metaKey: true })).toBe('Mod+a');
    expect(actionFor('X', { ctrlKey: true, altKey: true, shiftKey: true })).toBe('Mod+Alt+Shift+x');
    expect(actionFor('Enter', { altKey: true })).toBeUndefined();
  });

  it('prefers a name with Shift, and falls back to the one without', () => {
    expect(['Tab', 'Enter'].map((key) => actionFor(key, { shiftKey: true }))).toEqual(['Shift+Tab', 'Enter']);
  });

  it('ignores a composition, and an event without a key', () => {
    expect(actionFor('Enter', { isComposing: true })).toBeUndefined();
    expect(handleKey(new Event('keydown') as KeyboardEvent, {})).toBe(false);
  });

  it('prevents the default, unless there is no action or it returns false', () => {
    const results = [() => undefined, () => false, undefined].map((Enter) => {
      const event = keydown('Enter');
      return [handleKey(event, { Enter }), event.defaultPrevented];
    });
    expect(results).toEqual([
      [true, true],
      [false, false],
      [false, false],
    ]);
  });

  it('swaps left and right in right-to-left text', () => {
    const element = document.body.appendChild(document.createElement('div'));
    const forward = jasmine.createSpy();
    element.dir = 'rtl';
    element.onkeydown = (event) => handleKey(event, { ArrowRight: forward });
    element.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }));
    element.remove();
    expect(forward).toHaveBeenCalledTimes(1);
  });
});

describe('rovingKeys', () => {
  function after(key, current, items = ['a', 'b', 'c'], init = {}) {
    let reached;
    handleKey(
      keydown(key, init),
      rovingKeys(items, current, 'vertical', (item) => (reached = item)),
    );
    return reached;
  }

  it('goes to the ends with Home and End', () => {
    expect([after('Home', 'b'), after('End', 'b')]).toEqual(['a', 'c']);
  });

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
    expect(after('Home', 'a', ['a'], { altKey: true })).toBeUndefined();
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
