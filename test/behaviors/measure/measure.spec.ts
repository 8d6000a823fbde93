import { render, settle, until } from '../../support';

describe('jn-measure', () => {
  it('follows its own size with no watcher, and then rests', async () => {
    const view = render('<div jn-measure="box" style="width: 120px; height: 30px"></div>');
    await until(() => view.scope.box);
    expect(view.scope.box).toEqual(jasmine.objectContaining({ width: 120, height: 30 }));
    view.find('div').style.width = '80px';
    await until(() => view.scope.box.width === 80);
    const before = view.digests();
    window.dispatchEvent(new Event('resize'));
    await settle();
    expect([view.watchers(), view.digests()]).toEqual([render('').watchers(), before]);
  });

  it('follows the nearest target as it comes and goes', async () => {
    const view = render(
      `<div ng-repeat="row in rows"><p jn-measure="row.box" jn-measure-target=".bar">[{{row.box.width}}]</p>
      <div class="bar" ng-if="row.width" ng-style="{width: row.width + 'px'}"></div></div>`,
      { rows: [{ width: 10 }, { width: 20 }] },
    );
    await until(() => view.text() === '[10] [20]');
    view.apply((scope) => scope.rows.forEach((row) => (row.width = 0)));
    await until(() => view.text() === '[] []');
    view.apply((scope) => scope.rows.forEach((row, index) => (row.width = 30 + index)));
    await until(() => view.text() !== '[] []');
    expect(view.text()).toBe('[30] [31]');
  });

  it('follows a scroll of a box around it', async () => {
    const tops: number[] = [];
    const view = render(
      `<div tabindex="0" style="height: 50px; overflow: auto">
      <div jn-measure jn-measure-change="tops.push($value.top)" style="height: 500px"></div></div>`,
      { tops },
    );
    await until(() => tops.length);
    view.find('div').scrollTop = 40;
    await until(() => tops.length > 1);
    expect(tops[0] - tops[1]).toBe(40);
  });

  it('reports a bad selector once, and an expression that cannot be set', async () => {
    const view = render('<p jn-measure="box" jn-measure-target="##"></p><p jn-measure="f()"></p>');
    view.element.append('More');
    await settle();
    expect(view.errors()).toEqual([
      jasmine.stringContaining('not-assignable'),
      jasmine.stringContaining('missing-target'),
    ]);
  });
});
