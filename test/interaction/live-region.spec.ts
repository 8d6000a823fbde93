import { LiveRegion } from '../../src/interaction/live-region';

describe('LiveRegion', () => {
  it('is polite by default', () => {
    expect([new LiveRegion(), new LiveRegion('assertive')].map(({ element }) => element.ariaLive)).toEqual([
      'polite',
      'assertive',
    ]);
  });

  it('announces the same words again, as text', () => {
    const region = new LiveRegion();
    region.announce('<b>Saved</b>');
    const first = region.element.firstChild;
    region.announce('<b>Saved</b>');
    expect(region.element.firstChild).not.toBe(first);
    expect(region.element.textContent).toBe('<b>Saved</b>');
  });

  it('speaks of a state only when it changes', () => {
    const region = new LiveRegion();
    region.update('2 results');
    const first = region.element.firstChild;
    region.update('2 results');
    expect(region.element.firstChild).toBe(first);
    region.update('3 results');
    expect(region.element.textContent).toBe('3 results');
  });
});
