import { render, sleep, until, user } from '../../support';
import { renderSlides } from './fixtures';

function renderTurning() {
  const view = renderSlides('interval="period" on-select="turns = turns + 1"', { period: 20, turns: 0 });
  return {
    view,
    async rests() {
      // The browser reports a change of media in a later frame.
      await until(() => view.find('.jn-slides').ariaLive === 'polite');
      const { turns } = view.scope;
      await sleep(120);
      expect(view.scope.turns).toBe(turns);
    },
    async turns() {
      const { turns } = view.scope;
      await until(() => view.scope.turns > turns);
      expect(view.find('.jn-slides').ariaLive).toBe('off');
    },
  };
}

describe('the timer of jn-carousel', () => {
  it('rests under the pointer', async () => {
    const { rests, turns } = renderTurning();
    await user.hover('.jn-slides');
    await rests();
    await user.hover('#after');
    await turns();
  });

  it('rests while the focus is inside', async () => {
    const { rests, turns } = renderTurning();
    await user.press('Tab');
    await rests();
    await user.press('Tab', 'Tab', 'Tab');
    await turns();
  });

  it('stays paused by its button, until that is pressed again', async () => {
    const { view, rests, turns } = renderTurning();
    await user.click('[aria-label="Pause slides"]');
    await user.click('#after');
    await rests();
    expect(view.find('.jn-slides').ariaLive).toBe('polite');
    await user.click('[aria-label="Play slides"]');
    await turns();
  });

  it('rests in a hidden page', async () => {
    const { rests, turns } = renderTurning();
    const hidden = spyOnProperty(document, 'hidden').and.returnValue(true);
    document.dispatchEvent(new Event('visibilitychange'));
    await rests();
    hidden.and.returnValue(false);
    document.dispatchEvent(new Event('visibilitychange'));
    await turns();
  });

  it('rests under reduced motion, unless the person presses play', async () => {
    const { rests, turns } = renderTurning();
    await user.emulate({ reducedMotion: 'reduce' });
    await rests();
    await user.click('[aria-label="Play slides"]');
    await turns();
  });

  it('stops when the interval goes, and starts when slides come', async () => {
    const { view, rests, turns } = renderTurning();
    view.set({ period: 0 });
    await rests();
    view.set({ period: 20, names: [] });
    await rests();
    view.set({ names: ['x', 'y'] });
    await turns();
  });

  it('goes on after the field with the focus is removed', async () => {
    const view = render(`<jn-carousel interval="20" on-select="turned = true">
      <jn-slide><input ng-if="!gone" aria-label="Note"></jn-slide><jn-slide>b</jn-slide><jn-slide>c</jn-slide></jn-carousel>`);
    view.find('input').focus();
    view.set({ gone: true });
    expect(await until(() => view.scope.turned)).toBe(true);
  });

  it('does not hold up Protractor', async () => {
    const { view, turns } = renderTurning();
    await turns();
    const stable = jasmine.createSpy();
    view.get('$$testability').whenStable(stable);
    await until(() => stable.calls.any());
  });

  it('rotates words within a line, with only a pause button', async () => {
    const view = render(
      `<p><span>Made for</span> <jn-carousel inline interval="20"><jn-slide>teams</jn-slide><jn-slide>you</jn-slide></jn-carousel></p>`,
    );
    await until(() => view.text('jn-slide') === 'you');
    const [words, carousel] = ['p > span', 'jn-carousel'].map((css) =>
      view.find(css).getBoundingClientRect(),
    );
    expect(carousel.top).toBeLessThan(words.bottom);
    expect(view.findAll('button:not([hidden])').map(({ ariaLabel }) => ariaLabel)).toEqual(['Pause slides']);
  });
});
