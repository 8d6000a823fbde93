import { render, renderExample, renderMocked, until, user } from '../../support';
import { focusedId } from '../dialog/fixtures';
import { ACTION, CLOSE, shown, start } from './fixtures';

const spoken = (politeness) => document.querySelector(`.jn-toasts [aria-live=${politeness}]`).textContent;

describe('jnToast', () => {
  it('shows text as typed, at once and with no digest, and leaves the focus alone', async () => {
    const { view, toasts } = start();
    await user.click('#name');
    const digests = view.digests();
    toasts.success('<b>{{1+1}}</b>', 'Saved: ');

    expect([shown(), focusedId(), view.digests()]).toEqual([['Saved: <b>{{1+1}}</b>'], 'name', digests]);
  });

  it('announces politely, errors at once, and tells the key for an action', async () => {
    const { toasts } = start();
    toasts.show({ text: 'Deleted', action: { label: 'Undo', run: () => {} } });
    expect(spoken('polite')).toBe('');
    await until(() => spoken('polite'));
    toasts.error(new Error('Offline'));
    await until(() => spoken('assertive'));

    expect(spoken('polite')).toBe('Information\nDeleted\nPress F8 to reach Undo.');
    expect(spoken('assertive')).toBe('Error\nOffline');
  });

  it('can be injected into an interceptor and into $exceptionHandler', () => {
    const setup = (module) =>
      module
        .config([
          '$httpProvider',
          ($http) =>
            $http.interceptors.push([
              'jnToast',
              (toasts) => ({ responseError: () => toasts.error('Failed') }),
            ]),
        ])
        .decorator('$exceptionHandler', ['jnToast', (toasts) => (error) => toasts.error(error)]);
    const { view } = start('', renderMocked, { setup });
    view.get('$httpBackend').expectGET('/orders').respond(500);
    view.get('$http').get('/orders');
    view.get('$httpBackend').flush();
    view.scope.$watch(() => {
      throw new Error('Broken watcher');
    });
    view.apply();

    expect(shown()).toEqual(['Failed', 'Broken watcher']);
  });

  it('closes in time with no pending task, while errors and actions wait', () => {
    const { view, toasts, pass } = start('', renderMocked);
    toasts.info('Info');
    toasts.error('Error');
    toasts.show({ text: 'Action', action: { label: 'Undo', run: () => {} } });
    toasts.show({ text: 'Forever', duration: Infinity });
    view.get('$verifyNoPendingTasks')();
    pass(4999);
    expect(shown().length).toBe(4);
    pass(1);
    expect(shown()).toEqual(['Error', 'Action', 'Forever']);
  });

  it('queues a flood, and gives each toast its whole time', () => {
    const { view, toasts, pass } = start('', renderMocked);
    for (let index = 1; index <= 7; index++) toasts.info(index);
    toasts.info('Withdrawn').close();
    expect([shown().join(''), view.text('.jn-toasts > button')]).toEqual(['12345', '2 more. Close all']);
    pass(5000);
    pass(4999);
    expect(shown()).toEqual(['6', '7']);
    pass(1);
    expect(view.findAll('.jn-toasts')).toEqual([]);
  });

  it('closes a flood of errors with one press', async () => {
    const { toasts } = start();
    for (let index = 0; index < 200; index++) toasts.error(`Row ${index}`);
    await user.click('.jn-toasts > button');
    expect(shown()).toEqual([]);
  });

  it('merges repeats and starts their time again, but keeps different actions apart', () => {
    const { view, toasts, pass } = start('', renderMocked);
    toasts.info('Saved');
    pass(4000);
    toasts.info('Saved');
    pass(4000);
    for (const row of [1, 2]) toasts.show({ text: 'Deleted', action: { label: 'Undo', run: () => row } });

    expect([shown(), view.text('.jn-toast-count')]).toEqual([['Saved', 'Deleted', 'Deleted'], '(2)']);
  });

  it('goes on waiting for the person when a timed repeat joins it', () => {
    const { toasts, pass } = start('', renderMocked);
    toasts.show({ text: 'Offline', duration: 0 });
    toasts.show({ text: 'Offline', duration: 200 });
    pass(1000);
    expect(shown()).toEqual(['Offline']);
  });

  it('is updated through its handle, until it has closed', () => {
    const { toasts, pass } = start('', renderMocked);
    const handle = toasts.show({ text: 'Sending', duration: 0 });
    pass(60_000);
    handle.update({ text: 'Sent', duration: 1000 });
    expect(shown()).toEqual(['Sent']);
    pass(1000);
    toasts.error('Other');
    handle.update({ text: 'Late' });
    handle.close();
    expect(shown()).toEqual(['Other']);
  });

  it('stops time under the pointer, and goes on after the hovered toast was closed', async () => {
    const { view, toasts, pass } = start(undefined, renderMocked);
    toasts.info('First');
    toasts.info('Second');
    await user.hover(CLOSE);
    pass(60_000);
    await user.click(view.findAll(CLOSE)[0]);
    expect(shown()).toEqual(['Second']);
    await user.hover('#name');
    pass(5000);
    expect(shown()).toEqual([]);
  });

  it('stays while it has the focus, though the pointer passes over it', async () => {
    const { toasts, pass } = start(undefined, renderMocked);
    await user.click('#name');
    toasts.info('Saved');
    await user.press('F8');
    await user.hover('.jn-toast');
    await user.hover('#name');
    pass(60_000);
    expect(shown()).toEqual(['Saved']);
    await user.press('F8');
    pass(5000);
    expect([shown(), focusedId()]).toEqual([[], 'name']);
  });

  it('does not stick after a tap', async () => {
    const { toasts, pass } = start('', renderMocked);
    toasts.info('Saved');
    await user.tap('.jn-toast-text');
    pass(5000);
    expect(shown()).toEqual([]);
  });

  it('stops time in a hidden tab', () => {
    const { toasts, pass } = start('', renderMocked);
    const hidden = spyOnProperty(document, 'hidden').and.returnValue(true);
    toasts.info('Saved');
    pass(60_000);
    expect(shown()).toEqual(['Saved']);
    hidden.and.returnValue(false);
    document.dispatchEvent(new Event('visibilitychange'));
    pass(5000);
    expect(shown()).toEqual([]);
  });

  it('is worked by keys, and gives the focus back after the last toast', async () => {
    const { view, toasts } = start('<input id="name" aria-label="Name"><p>{{ state }}</p>');
    await user.click('#name');
    toasts.error('Failed');
    toasts.show({ text: 'Deleted', action: { label: 'Undo', run: () => (view.scope.state = 'Undone') } });
    await user.press('Escape', 'F8', 'Enter');
    expect([shown(), view.text('p')]).toEqual([['Failed'], 'Undone']);
    await user.press('Escape');
    expect([shown(), focusedId()]).toEqual([[], 'name']);
  });

  it('runs one action on a double click, and leaves the focus on the page', async () => {
    const { view, toasts } = start();
    const runs = [];
    await user.click('#name');
    for (const row of [1, 2])
      toasts.show({ text: row, action: { label: 'Undo', run: () => runs.push(row) } });
    await user.dblclick(view.findAll(ACTION)[1]);
    expect([runs, focusedId()]).toEqual([[2], 'name']);
  });

  it('follows a change of language and placement, and fits a narrow right-to-left page', async () => {
    await user.viewport(360, 640);
    const { view, toasts } = start('', render, { dir: 'rtl' });
    toasts.error('x'.repeat(200));
    view.get('jnConfig').set({ toast: { close: 'Schließen', placement: 'top-end' } });
    const { left, right, top } = view.find('.jn-toast').getBoundingClientRect();

    expect(view.find(CLOSE).ariaLabel).toBe('Schließen');
    expect([left >= 0, right <= 360, top < 40]).toEqual([true, true, true]);
  });

  it('refuses bad options, but only warns of a bad text', () => {
    const { view, toasts } = start();
    for (const bad of [{ kind: 'danger' }, { duration: -1 }, { action: { label: 'Undo' } }])
      view.expectError('bad-toast', () => toasts.show({ text: 'Hello', ...bad } as any));
    const { error } = toasts;
    error({ status: 500 });
    view.expectWarning('bad-toast');
    expect(shown()).toEqual(['Error']);
  });
});

describe('the toast example', () => {
  it('basic shows a toast', async () => {
    renderExample('toast/basic');
    await user.click('button');
    expect(shown()).toEqual(['The order was saved.']);
  });

  it('undo brings a row back', async () => {
    const view = renderExample('toast/undo');
    await user.click('li button');
    expect(view.texts('li span')).toEqual(['Hinges', 'Clamps']);
    await user.click(ACTION);
    expect(view.texts('li span')).toEqual(['Dowels', 'Hinges', 'Clamps']);
  });

  it('runs one Undo while Enter is held on a toast', async () => {
    const view = render('<button>Delete</button>');
    const toasts: any = view.get('jnToast');
    const undone: number[] = [];
    for (const id of [1, 2, 3])
      toasts.show({ text: `Deleted ${id}`, action: { label: 'Undo', run: () => undone.push(id) } });
    await user.press('F8');
    for (let count = 0; count < 3; count++) await user.keyDown('Enter');
    await user.keyUp('Enter');
    toasts.clear();
    expect(undone).toEqual([3]);
  });
});
