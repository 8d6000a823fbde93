import { pushLayer } from '../../src/interaction/overlay-stack';
import { user } from '../support';

describe('the overlay stack', () => {
  const POINT = { x: 500, y: 500 };
  let log: string[];
  let undos: (() => void)[];

  function push(name: string, traits = {}) {
    const dismiss = (reason) => log.push(`${name} ${reason}`);
    undos.push(pushLayer({ contains: () => false, dismiss, ...traits }));
  }

  beforeEach(() => {
    [log, undos] = [[], []];
  });
  afterEach(() => undos.forEach((undo) => undo()));

  it('gives Escape to the top layer, in whatever order the others leave', async () => {
    ['a', 'b', 'c'].forEach((name) => push(name));
    undos[1]();
    await user.press('Escape');
    undos[2]();
    await user.press('Escape');

    expect(log).toEqual(['c escape', 'a escape']);
  });

  it('takes Escape before a listener on the document, however early that came', async () => {
    const listen = (event) => log.push(`document, prevented: ${event.defaultPrevented}`);
    document.addEventListener('keydown', listen, { once: true });
    push('a');
    await user.press('Escape');

    expect(log).toEqual(['a escape', 'document, prevented: true']);
  });

  it('counts a held Escape once', async () => {
    push('a');
    await user.keyDown('Escape');
    await user.keyDown('Escape');

    expect(log).toEqual(['a escape']);
  });

  it('lets an outside press through passive layers only', async () => {
    push('lower');
    push('menu');
    push('tooltip', { passive: true });
    await user.click(POINT);

    expect(log).toEqual(['tooltip outside', 'menu outside']);
  });

  it('dismisses a modal layer on the release, not on the press', async () => {
    push('dialog', { modal: document.createElement('dialog') });
    await user.mouseDown(POINT);
    expect(log).toEqual([]);

    await user.mouseUp();
    expect(log).toEqual(['dialog outside']);
  });
});
