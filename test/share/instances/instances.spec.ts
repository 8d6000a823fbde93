import { render, until } from '../../support';

const setup = (module) =>
  module
    .component('videoBox', { bindings: { id: '<' } })
    .component('lateBox', { templateUrl: 'late.html', bindings: { id: '<' } })
    .directive('zoom', () => ({
      controller: class {
        id = 'zoom';
      },
    }));
const show = (markup, values = {}) => render(markup, values, { setup, templates: { 'late.html': 'Late' } });
const ids = (view, name?) =>
  view
    .get('jnInstances')
    .all(name)
    .map(({ id }) => id);

describe('jn-instance', () => {
  it('lists the living ones in document order, as rows move and go', () => {
    const view = show(
      `<video-box ng-repeat="n in rows" id="n" jn-instance="video"></video-box>
      <video-box id="9" jn-instance="video"></video-box><video-box id="0" jn-instance="other"></video-box>`,
      { rows: [1, 2, 3] },
    );
    expect(ids(view, 'video')).toEqual([1, 2, 3, 9]);
    view.set({ rows: [3, 1] });
    expect(ids(view)).toEqual([3, 1, 9, 0]);
    expect(view.get('jnInstances').get('video').id).toBe(3);
    expect(view.get('jnInstances').get('constructor')).toBeUndefined();
  });

  it('promises one that comes later, and never one that is gone', async () => {
    const view = show('<late-box ng-if="n" id="n" jn-instance="late"></late-box>');
    const seen: number[] = [];
    const ask = () =>
      view
        .get('jnInstances')
        .when('late')
        .then(({ id }) => seen.push(id));
    ask();
    view.set({ n: 1 });
    await until(() => seen.length);
    view.apply(ask);
    view.set({ n: 0 });
    view.apply(ask);
    expect(seen).toEqual([1, 1]);
    view.set({ n: 2 });
    expect(seen).toEqual([1, 1, 2]);
  });

  it('follows a name that changes', () => {
    const view = show('<video-box id="1" jn-instance="{{name}}"></video-box>', { name: 'a' });
    view.set({ name: 'b' });
    expect([ids(view, 'a'), ids(view, 'b')]).toEqual([[], [1]]);
  });

  it('publishes the component, unless told which directive', () => {
    const view = show(`<video-box zoom id="1" jn-instance="a"></video-box>
      <video-box zoom id="2" jn-instance="a" jn-instance-of="zoom"></video-box><p jn-instance="a" data-zoom></p>`);
    expect(ids(view)).toEqual([1, 'zoom', 'zoom']);
  });

  it('says so when there is no controller', () => {
    expect(show('<p jn-instance="a"></p>').expectError('missing-controller')).toContain('jn-instance');
  });
});
