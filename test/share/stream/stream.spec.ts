import { render, settle, until } from '../../support';

function subject() {
  const listeners = new Set<(data) => void>();
  return {
    listeners,
    emit: (data) => listeners.forEach((next) => next(data)),
    subscribe(next) {
      listeners.add(next);
      return { unsubscribe: () => listeners.delete(next) };
    },
  };
}

const show = (source?, more = '') =>
  render(`<p jn-stream="source" jn-stream-message="got.push($data)" ${more}>{{got.length}}</p>`, {
    source,
    got: [],
  });

describe('jn-stream', () => {
  it('delivers a burst in order, in one digest', async () => {
    const source = subject();
    const view = show(source);
    const before = view.digests();
    const sent = Array.from({ length: 1000 }, (_, index) => index);
    sent.forEach(source.emit);
    await settle();
    expect(view.scope.got).toEqual(sent);
    expect([view.text(), view.digests() - before]).toEqual(['1000', 1]);
  });

  for (const [kind, open] of Object.entries({
    WebSocket: () => new WebSocket(`ws://${location.host}/api/feed?rate=1000`),
    EventSource: () => new EventSource('/api/feed?rate=1000'),
  })) {
    it(`drops nothing of a real ${kind}, and digests at most once a frame`, async () => {
      const source = open();
      const view = show(source, 'jn-stream-json');
      const before = view.digests();
      const frames = spyOn(window, 'requestAnimationFrame').and.callThrough();
      await until(() => view.scope.got.length >= 500);
      source.close();
      const { got } = view.scope;
      expect(got.map(({ sequence }) => sequence)).toEqual(got.map((_, index) => index + 1));
      expect(view.digests() - before).toBeLessThanOrEqual(frames.calls.count());
      expect(view.digests() - before).toBeLessThan(got.length / 4);
      view.destroy();
    });
  }

  it('follows a late or replaced source, and lets go of each', async () => {
    const [first, second] = [subject(), subject()];
    const view = show();
    view.set({ source: first });
    first.emit('a');
    view.set({ source: second });
    first.emit('lost');
    second.emit('b');
    await settle();
    second.emit('too late');
    view.destroy();
    await settle();
    expect(view.scope.got).toEqual(['a', 'b']);
    expect(first.listeners.size + second.listeners.size).toBe(0);
  });

  it('takes a function with subscribe that answers at once and returns its undo', async () => {
    const undo = jasmine.createSpy();
    const subscribe = (next) => {
      next('now');
      return undo;
    };
    const view = show(Object.assign(() => null, { subscribe }));
    await settle();
    view.destroy();
    expect(view.scope.got).toEqual(['now']);
    expect(undo).toHaveBeenCalledTimes(1);
  });

  it('hears named events and errors, and goes on after one that is not JSON', async () => {
    const source = new EventTarget();
    const view = show(
      source,
      'jn-stream-json jn-stream-event="price" jn-stream-error="got.push($error.code || $error.type)"',
    );
    for (const [type, data] of [['price', '{'], ['message', '1'], ['error'], ['price', '2']]) {
      source.dispatchEvent(new MessageEvent(type, { data }));
    }
    await settle();
    expect(view.scope.got).toEqual(['bad-json', 'error', 2]);
  });

  it('goes on after a handler throws', async () => {
    const source = subject();
    const view = render('<p jn-stream="source" jn-stream-message="last = parse($data)">{{last}}</p>', {
      source,
      parse: JSON.parse,
    });
    ['{', '2'].forEach(source.emit);
    await settle();
    view.expectError(/JSON/);
    expect(view.text()).toBe('2');
  });

  it('refuses a URL', () => {
    expect(show('/api/feed').expectError('bad-stream')).toContain('/api/feed');
  });
});
