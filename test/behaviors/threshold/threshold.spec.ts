import { render } from '../../support';

const classesFor = (view, values) =>
  values.map((value) => {
    view.set({ value });
    return view.find('p').className;
  });

describe('jn-threshold', () => {
  it('is danger below 33, warning below 66, else success', () => {
    const view = render('<p jn-threshold="value">Level</p>');
    expect(classesFor(view, [-1, 0, 32.9, 33, '65', 66, Infinity]).join()).toBe(
      'danger,danger,danger,warning,warning,success,success',
    );
  });

  it('has no class of its own without a number', () => {
    const view = render('<p class="keep" jn-threshold="value">Level</p>', { value: 1 });
    expect(new Set(classesFor(view, [undefined, null, '', ' ', 'many', NaN, true, []]))).toEqual(
      new Set(['keep']),
    );
  });

  it('takes steps from JSON in any order, and follows an edit', () => {
    const steps = [
      { below: null, class: 'high' },
      { below: '10', class: 'mid' },
      { below: '9', class: 'very low' },
    ];
    const view = render('<p jn-threshold="value" jn-threshold-steps="steps">Level</p>', { steps });
    expect(classesFor(view, [1, 9, 10])).toEqual(['very low', 'mid', 'high']);
    view.apply(() => (steps[1].below = '11'));
    expect(view.find('p').className).toBe('mid');
  });

  it('takes steps from jn-defaults', () => {
    const view = render(
      `<div jn-defaults="{threshold: {steps: [{below: 5, class: 'low'}]}}"><p jn-threshold="value">Level</p></div>`,
    );
    expect(classesFor(view, [1, 5])).toEqual(['low', '']);
  });

  it('refuses malformed steps', () => {
    expect(
      render('<p jn-threshold="1" jn-threshold-steps="[33, 66]"></p>').expectError('bad-steps'),
    ).toContain('below');
  });

  it('keeps its class beside an interpolated one', () => {
    const view = render('<p jn-threshold="value" class="{{kind}}">Level</p>', { value: 1, kind: 'meter' });
    expect(view.find('p').className).toBe('meter danger');
    expect(classesFor(view, [99])).toEqual(['meter success']);
  });
});
