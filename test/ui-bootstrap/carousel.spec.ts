import { settle, until, user } from '../support';
import { renderUib, renderUibMocked } from './fixtures';

const carousel = (attributes = '') => `<div uib-carousel active="vm.active" ${attributes}>
  <div uib-slide ng-repeat="id in ids" index="id"><p style="height: 120px">Photo {{id}}</p></div>
</div>`;

const shows = (view, text: string) =>
  until(() => view.texts('.item').join() === text && view.text('.item.active:not(.left, .right)') === text);

describe('uib-carousel', () => {
  it('works by keys, and pauses while the keyboard is in it', async () => {
    const vm = { active: 1 };
    const view = renderUibMocked(carousel('interval="1000" no-transition="true"'), { vm, ids: [1, 2, 3] });

    await user.press('Tab', 'Tab', 'Space');
    expect(vm.active).toBe(2);
    await user.press('Tab', 'ArrowRight');
    view.get('$interval').flush(1000);
    expect([vm.active, view.texts('.item')]).toEqual([3, ['Photo 3']]);

    (document.activeElement as HTMLElement).blur();
    view.apply();
    view.get('$interval').flush(1000);
    expect(vm.active).toBe(1);
    view.destroy();
  });

  it('slides with ngAnimate, and settles on a slide that exists if they are replaced meanwhile', async () => {
    const vm = { active: 1 };
    const view = renderUib(carousel(), { vm, ids: [1, 2, 3] }, { modules: ['ngAnimate'] });
    await settle();

    view.apply(() => (vm.active = 2));
    expect(view.text('.item.next')).toBe('Photo 2');
    await shows(view, 'Photo 2');
    view.apply(() => (vm.active = 3));
    await settle();
    view.set({ ids: [7, 8] });
    await shows(view, `Photo ${vm.active}`);

    expect([7, 8]).toContain(vm.active);
  });

  it('keeps active until its slide arrives', async () => {
    const vm = { active: 3 };
    const view = renderUib(carousel('no-transition="true"'), { vm, ids: [1] });
    await shows(view, 'Photo 1');

    view.set({ ids: [1, 2, 3] });
    await shows(view, 'Photo 3');

    expect(vm.active).toBe(3);
  });
});
