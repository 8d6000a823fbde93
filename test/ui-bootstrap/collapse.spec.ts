import { deferred, settle, until } from '../support';
import { renderUib } from './fixtures';

describe('uib-collapse', () => {
  it('ends in the latest state when it is toggled while it moves', async () => {
    const calls: string[] = [];
    const view = renderUib(
      `<p uib-collapse="isClosed" expanded="calls.push('open')" collapsed="calls.push('closed')">Text</p>`,
      { calls },
      { modules: ['ngAnimate'] },
    );
    await settle();

    view.set({ isClosed: true });
    await settle();
    view.set({ isClosed: false });
    await until(() => calls.includes('open'));

    expect([view.text('.collapse.in'), view.find('p').style.height]).toEqual(['Text', 'auto']);
  });

  it('stays closed if it is closed again before expanding has answered', async () => {
    const answer = deferred<void>();
    const view = renderUib('<p uib-collapse="isClosed" expanding="answer.promise">Text</p>', {
      isClosed: true,
      answer,
    });

    view.set({ isClosed: false });
    view.set({ isClosed: true });
    answer.resolve();
    await settle();

    expect(view.find('p').checkVisibility()).toBe(false);
  });
});
