import { render, settle, until, user } from '../../support';
import { BACKDROP, focusedId, renderDialog, titles } from './fixtures';

const INNER = `<button id="more" ng-click="inner = true">More</button>
  <jn-dialog open="inner" label="Inner">Text</jn-dialog>`;

describe('stacked dialogs', () => {
  afterEach(() => scrollTo(0, 0));

  it('close one at a time, each giving the focus back', async () => {
    renderDialog(INNER);
    await user.click('#opener');
    await user.click('#more');
    expect(titles()).toEqual(['Edit', 'Inner']);

    await user.press('Escape');
    expect([titles(), focusedId()]).toEqual([['Edit'], 'more']);

    await user.click('#more');
    await user.click(BACKDROP);
    expect(titles()).toEqual(['Edit']);
  });

  it('close together when the outer one closes', async () => {
    const { view } = renderDialog(INNER);
    await user.click('#opener');
    await user.click('#more');
    view.set({ open: false });

    expect([titles(), focusedId()]).toEqual([[], 'opener']);
  });

  it('put the inner one on top when both open at once', async () => {
    renderDialog(INNER, '', { open: true, inner: true });
    await settle();
    await user.press('Escape');

    expect(titles()).toEqual(['Edit']);
  });

  // Pitfall: Escape with a popup open in a dialog
  it('let Escape close a popup first', async () => {
    const { view } = renderDialog(`<button jn-tooltip="'Tip'">Help</button>`);
    await user.click('#opener');
    await until(() => view.findAll('[role=tooltip]').length);
    await user.press('Escape');
    expect([titles(), view.texts('[role=tooltip]')]).toEqual([['Edit'], []]);

    await user.press('Escape');
    expect(titles()).toEqual([]);
  });

  it('leave Escape and clicks to a native dialog above them', async () => {
    const view = render(`<jn-dialog open label="Ours">Text</jn-dialog>
      <dialog id="native" aria-label="Theirs"><button id="inside">OK</button></dialog>`);
    await settle();
    (view.find('#native') as HTMLDialogElement).showModal();
    await user.click('#inside');
    await user.press('Escape');

    expect(view.findAll('dialog:modal').map(({ className }) => className)).toEqual(['jn-dialog']);
  });

  it('keep the page still until the last one closes', async () => {
    const view = render(`<div style="height: 4000px">Page</div>
      <jn-dialog open="a" label="A">A</jn-dialog><jn-dialog open="b" label="B">B</jn-dialog>`);
    scrollTo(0, 300);
    const width = view.element.offsetWidth;
    view.set({ a: true, b: true });
    view.set({ a: false });
    await user.wheel(BACKDROP, { y: 200 });
    expect([scrollY, view.element.offsetWidth]).toEqual([300, width]);

    view.set({ b: false });
    await user.wheel(BACKDROP, { y: 200 });
    await until(() => scrollY > 300);
  });

  it('keep the position and the styles of a page whose body has an overflow', () => {
    const view = render('<div style="height: 4000px">Page</div><jn-dialog open="a" label="A">A</jn-dialog>');
    Object.assign(document.body.style, { height: '100vh', overflowY: 'scroll' });
    scrollTo(0, 300);
    view.set({ a: true });
    const position = scrollY;
    view.set({ a: false });
    const { overflowY } = document.body.style;
    document.body.removeAttribute('style');

    expect([position, overflowY]).toEqual([300, 'scroll']);
  });
});
