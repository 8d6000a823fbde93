import fc from 'fast-check';
import { render, settle, user } from '../../support';
import { renderSlides, shown } from './fixtures';

const NEXT = '[data-action=next]';
const PREVIOUS = '[data-action=previous]';

describe('jn-carousel', () => {
  it('turns with its buttons, and wraps', async () => {
    const view = renderSlides('on-select="told = $value"');
    expect([shown(view), view.scope.at, view.scope.told]).toEqual([['a'], 0, undefined]);
    await user.click(PREVIOUS);
    expect([shown(view), view.scope.at, view.scope.told]).toEqual([['c'], 2, 2]);
    await user.click(NEXT);
    expect([shown(view), view.text('.jn-carousel-counter')]).toEqual([['a'], '1 of 3']);
  });

  it('shows several slides side by side, and never a short row', () => {
    const view = renderSlides('per-view="2"');
    const [a, b] = view.findAll('jn-slide').map((slide) => slide.getBoundingClientRect());
    expect([shown(view), b.top, b.width]).toEqual([['a', 'b'], a.top, a.width]);
    view.set({ at: 2 });
    expect([shown(view), view.scope.at]).toEqual([['b', 'c'], 1]);
    view.set({ at: 2 });
    expect(view.scope.at).toBe(1);
  });

  it('has no controls while all slides fit', () => {
    expect(renderSlides('per-view="5" interval="50"').texts('jn-carousel button')).toEqual([]);
  });

  for (const [dir, x, key] of [
    ['ltr', -90, 'ArrowRight'],
    ['rtl', 90, 'ArrowLeft'],
  ] as const) {
    it(`goes on by a swipe or an arrow key, ${dir}`, async () => {
      const view = renderSlides('', {}, { dir });
      await user.swipe('.jn-slides', { by: { x } });
      expect(shown(view)).toEqual(['b']);
      await user.press('Tab', key);
      expect(shown(view)).toEqual(['c']);
      await user.drag('.jn-slides', { by: { x: -x } });
      expect(shown(view)).toEqual(['b']);
    });
  }

  it('stays put on a short or an upright swipe', async () => {
    const view = renderSlides();
    await user.swipe('.jn-slides', { by: { x: -25 } });
    await user.swipe('.jn-slides', { by: { x: -50, y: 120 } });
    expect(shown(view)).toEqual(['a']);
  });

  it('waits for a selected slide that comes late, and keeps it as others come', () => {
    const view = renderSlides('', { names: undefined, at: 1 });
    view.set({ names: ['a', 'b'] });
    expect(shown(view)).toEqual(['b']);
    view.set({ names: ['z', 'a', 'b'] });
    expect([shown(view), view.scope.at]).toEqual([['b'], 2]);
  });

  it('follows a value to another slide', () => {
    const view = render(
      `<jn-carousel selected="at"><jn-slide ng-repeat="n in names track by $index" value="n">{{n}}</jn-slide></jn-carousel>`,
      { names: ['a', 'b'], at: 'b' },
    );
    view.set({ names: ['z', 'a', 'b'] });
    expect([shown(view), view.scope.at]).toEqual([['b'], 'b']);
  });

  // Pitfall: Slides replaced during a transition
  it('settles on a slide that exists', async () => {
    const view = renderSlides();
    // In one task, so that the transition cannot end before the slides go.
    view.find(PREVIOUS).click();
    expect(view.element.getAnimations({ subtree: true }).length).toBeGreaterThan(0);
    view.set({ names: ['x', 'y'] });
    await settle();
    expect([shown(view), view.scope.at]).toEqual([['x'], 0]);
  });

  it('always shows the slides that selected names', () => {
    const view = renderSlides('per-view="count"');
    const lists = fc.shuffledSubarray([...'abcdef'], { minLength: 1 });
    const property = fc.property(
      lists,
      fc.integer({ min: 1, max: 3 }),
      fc.boolean(),
      (names, count, turns) => {
        view.set({ names, count });
        if (turns) view.find(NEXT).click();
        expect(shown(view)).toEqual(names.slice(view.scope.at, view.scope.at + count));
        expect(shown(view).length).toBe(Math.min(count, names.length));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 80 });
  });

  it('creates a slide when it first shows, and digests only those in view', async () => {
    const view = renderSlides();
    const watchers = view.watchers();
    expect(view.find('.jn-slides').textContent.trim()).toBe('a');
    await user.click(NEXT);
    expect(view.watchers()).toBe(watchers);
  });

  it('turns only the inner one of two, and rescues the focus from a slide that hides', async () => {
    const view = render(`<jn-carousel label="Outer" selected="at"><jn-slide>
      <jn-carousel label="Inner" id="inner"><jn-slide>a</jn-slide><jn-slide>b <a href="#b">link</a></jn-slide></jn-carousel>
    </jn-slide><jn-slide>other</jn-slide></jn-carousel>`);
    await user.swipe('#inner .jn-slides', { by: { x: -90 } });
    expect([view.text('#inner jn-slide'), view.scope.at]).toEqual(['b link', 0]);
    view.find('a').focus();
    view.set({ at: 1 });
    expect(document.activeElement).toBe(view.find(NEXT));
  });

  it('rescues the focus from a slide that is removed', () => {
    const view = render(`<jn-carousel><jn-slide ng-if="!gone"><input aria-label="Note"></jn-slide>
      <jn-slide>b</jn-slide><jn-slide>c</jn-slide></jn-carousel>`);
    view.find('input').focus();
    view.set({ gone: true });
    expect(document.activeElement).toBe(view.find(NEXT));
  });

  it('changes its texts at run time', () => {
    const view = renderSlides();
    view.apply(() =>
      view.get('jnConfig').set({ carousel: { next: 'Weiter', position: '{position} von {count}' } }),
    );
    expect([view.find(NEXT).ariaLabel, view.find('jn-slide').ariaLabel]).toEqual(['Weiter', '1 von 3']);
  });
});
