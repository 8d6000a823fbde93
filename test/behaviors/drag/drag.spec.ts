import { frame, render, settle, until, user } from '../../support';

function show(attributes = '', content = 'Note', values = {}, options = {}) {
  const view = render(
    `<div style="width: 300px; height: 200px; margin: 50px" dir="ltr">
    <div id="note" style="width: 100px; height: 100px" jn-drag="at" ${attributes}>${content}</div></div>`,
    values,
    options,
  );
  const box = () => view.find('#note').getBoundingClientRect();
  const home = view.find('#note').parentElement!.getBoundingClientRect();
  return { view, moved: () => [box().x - home.x, box().y - home.y] };
}

describe('jn-drag', () => {
  it('follows the mouse and a finger, and is not clicked by the release', async () => {
    const { view, moved } = show('jn-drag-end="ended = $value" ng-click="clicked = true"');
    await user.drag('#note', { by: { x: 40, y: 30 } });
    expect(moved()).toEqual([40, 30]);
    await user.swipe('#note', { by: { x: 50, y: 50 } });
    expect(moved()).toEqual([90, 80]);
    expect([view.scope.at, view.scope.ended]).toEqual([
      { x: 90, y: 80 },
      { x: 90, y: 80 },
    ]);
    expect(view.scope.clicked).toBeUndefined();
  });

  it('moves the way that the arrows point, also right-to-left', async () => {
    const { view, moved } = show('jn-drag-step="5"');
    view.find('#note').dir = 'rtl';
    await user.press('Tab', 'ArrowRight', 'ArrowDown', 'Shift+ArrowRight');
    expect(moved()).toEqual([6, 5]);
  });

  it('stays inside its bounds and on its axis', async () => {
    const { view, moved } = show('jn-drag-bounds="parent" jn-drag-axis="{{axis}}"');
    await user.drag('#note', { by: { x: 400, y: 300 } });
    await user.press('ArrowRight');
    expect(moved()).toEqual([200, 100]);
    view.set({ axis: 'x' });
    await user.drag('#note', { by: { x: -20, y: -20 } });
    expect(moved()).toEqual([180, 100]);
  });

  it('follows a position that is set or edited', () => {
    const { view, moved } = show();
    view.set({ at: { x: 10, y: 20 } });
    view.apply((scope) => scope.at.x++);
    expect(moved()).toEqual([11, 20]);
  });

  it('goes back when the caller refuses the move', async () => {
    const { moved } = show('jn-drag-end="at = {x: 0, y: 0}"', 'Note', { at: { x: 0, y: 0 } });
    await user.press('Tab', 'ArrowRight');
    expect(moved()).toEqual([0, 0]);
  });

  it('goes back on Escape', async () => {
    const { view, moved } = show('jn-drag-end="ended = true"');
    await user.mouseDown('#note');
    await user.mouseMove({ x: 300, y: 300 });
    await user.press('Escape');
    await user.mouseUp();
    expect([moved(), view.scope.at, view.scope.ended]).toEqual([[0, 0], { x: 0, y: 0 }, undefined]);
  });

  it('moves only by its handle, even one that comes late', async () => {
    const { view, moved } = show('jn-drag-handle="b"', '<b ng-if="ready">Grip</b>');
    view.set({ ready: true });
    await settle();
    await user.press('Tab', 'ArrowDown');
    await user.drag('#note', { by: { x: 30, y: 0 } });
    expect(moved()).toEqual([0, 10]);
    await user.drag('b', { by: { x: 30, y: 0 } });
    expect(moved()).toEqual([30, 10]);
  });

  it('leaves a field and a nested draggable to themselves', async () => {
    const { view, moved } = show(
      'jn-drag-handle="b"',
      '<div jn-drag="inner" jn-drag-handle="b"><b>Inner</b></div><b>Outer <input aria-label="Text"></b>',
    );
    await user.drag('b', { by: { x: 30, y: 0 } });
    await user.drag('input', { by: { x: 30, y: 0 } });
    await user.press('ArrowRight');
    expect([moved(), view.scope.inner]).toEqual([[0, 0], { x: 30, y: 0 }]);
  });

  it('holds still, and lets a finger scroll, while disabled', async () => {
    const { view, moved } = show('jn-drag-disabled="locked"');
    view.set({ locked: true });
    await user.drag('#note', { by: { x: 30, y: 0 } });
    await user.press('ArrowRight');
    expect([moved(), getComputedStyle(view.find('#note')).touchAction]).toEqual([[0, 0], 'auto']);
  });

  it('digests once for many moves in a frame, and ends quietly in the middle of a drag', async () => {
    const { view } = show('jn-drag-end="ended = true"');
    let pointerId;
    view.element.addEventListener('pointerdown', (event) => ({ pointerId } = event), true);
    await user.mouseDown('#note');
    const before = view.digests();
    for (let clientX = 200; clientX < 300; clientX++) {
      document.dispatchEvent(new PointerEvent('pointermove', { pointerId, clientX }));
    }
    await frame();
    expect(view.digests() - before).toBe(1);
    view.destroy();
    await user.mouseUp();
    expect(view.scope.ended).toBeUndefined();
  });

  it('stays under the pointer when its panel scrolls meanwhile', async () => {
    const view = render(
      `<div id="panel" style="height: 400px; overflow: auto"><div style="height: 3000px; padding-top: 200px">
        <div id="note" style="width: 100px; height: 100px" jn-drag="at">Note</div></div></div>`,
    );
    const { x, y } = view.find('#note').getBoundingClientRect();
    await user.mouseDown({ x: x + 50, y: y + 50 });
    await user.mouseMove({ x: x + 70, y: y + 70 });
    view.find('#panel').scrollTop = 120;
    await until(() => view.scope.at?.y === 140);
    await user.mouseMove({ x: x + 80, y: y + 80 });
    await user.mouseUp();
    expect([view.find('#note').getBoundingClientRect().y, view.scope.at]).toEqual([
      y + 30,
      { x: 30, y: 150 },
    ]);
  });
});
