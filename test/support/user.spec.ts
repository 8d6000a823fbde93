import { render, until, user } from '.';

/** Renders a box, and collects the trusted events of these types that reach it. */
function renderBox(...types: string[]) {
  const box = render('<div style="width: 200px; height: 200px; touch-action: none">Box</div>').find('div');
  const events: PointerEvent[] = [];
  types.forEach((type) =>
    box.addEventListener(type, (event) => event.isTrusted && events.push(event as PointerEvent)),
  );
  return { box, events };
}

describe('the user', () => {
  it('tabs between fields, types and pastes', async () => {
    const view = render(
      '<input aria-label="A" ng-model="a"><input aria-label="B" ng-model="b"><p>{{a}}/{{b}}</p>',
    );
    await user.press('Tab', 'Tab');
    await user.type('two');
    await user.press('Shift+Tab');
    await user.paste('one');

    expect(view.text('p')).toBe('one/two');
  });

  it('clicks in every way', async () => {
    const { box, events } = renderBox('click', 'dblclick', 'contextmenu');
    await user.click(box, { modifiers: ['Shift'] });
    await user.dblclick(box);
    await user.rightClick(box);

    expect(events.map(({ type }) => type)).toEqual(['click', 'click', 'click', 'dblclick', 'contextmenu']);
    expect(events.slice(0, 2).map(({ shiftKey }) => shiftKey)).toEqual([true, false]);
  });

  it('scrolls to a button to click it', async () => {
    const view = render('<button style="margin-top: 3000px" ng-click="done = true">Go {{done}}</button>');
    await user.click('button');

    expect(view.text()).toBe('Go true');
  });

  for (const [gesture, pointer] of [
    ['drag', 'mouse'],
    ['swipe', 'touch'],
  ]) {
    it(`can ${gesture} by a distance`, async () => {
      const { box, events } = renderBox('pointerdown', 'pointerup');
      await user[gesture](box, { by: { x: 60 } });

      expect(events.map(({ pointerType }) => pointerType)).toEqual([pointer, pointer]);
      expect(events[1].clientX - events[0].clientX).toBe(60);
    });
  }

  it('taps', async () => {
    const { box, events } = renderBox('click');
    await user.tap(box);

    expect((await until(() => events[0])).pointerType).toBe('touch');
  });

  it('taps straight after a swipe', async () => {
    const { box, events } = renderBox('click');
    await user.swipe(box, { by: { x: 90 } });
    await user.tap(box);

    expect((await until(() => events[0])).pointerType).toBe('touch');
  });

  it('turns the wheel', async () => {
    const view = render('<p style="height: 3000px">Tall</p>');
    await user.wheel({ x: 50, y: 50 }, { y: 120 });
    await until(() => scrollY === 120);

    expect(view.element.getBoundingClientRect().top).toBeLessThan(-100);
  });

  it('composes Korean text', async () => {
    const view = render('<input aria-label="Name" ng-model="name">');
    await user.click('input');
    const drafts: string[] = [];
    view.find('input').addEventListener('compositionupdate', ({ data }) => drafts.push(data));
    await user.compose('ㅎ', '하');
    expect(drafts).toEqual(['ㅎ', '하']);

    await user.commit('한');
    expect(view.scope.name).toBe('한');
  });

  it('chooses a file', async () => {
    const input = render('<input type="file" aria-label="File">').find<HTMLInputElement>('input');
    await user.chooseFiles(input, [new File(['héllo'], 'a.txt')]);

    expect(await input.files![0].text()).toBe('héllo');
  });

  for (const turn of ['one', 'another']) {
    it(`starts from the default device and changes it, in ${turn} spec`, async () => {
      const queries = ['(prefers-color-scheme: dark)', '(prefers-reduced-motion)', '(width: 360px)'];
      const matches = () => queries.map((query) => matchMedia(query).matches);
      render('<p>Readable in the dark</p>');
      expect(matches()).toEqual([false, false, false]);

      await user.viewport(360, 640);
      await user.emulate({ colorScheme: 'dark', reducedMotion: 'reduce' });
      expect(matches()).toEqual([true, true, true]);
    });

    it(`starts outside a time zone and moves into it, in ${turn} spec`, async () => {
      const noon = () => new Date(2024, 6, 1, 12).toISOString();
      expect(noon()).not.toBe('2024-07-01T21:30:00.000Z');

      await user.timeZone('Pacific/Marquesas');
      expect(noon()).toBe('2024-07-01T21:30:00.000Z');
      expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe('Pacific/Marquesas');
    });
  }
});
