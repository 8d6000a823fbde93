import { render, settle } from '../../support';

describe('jn-text', () => {
  it('reads the text after interpolation, once for each change, and leaves the markup', () => {
    const read = jasmine.createSpy();
    const view = render('<p jn-text="read($text)"> Hello <b>{{name}}</b> </p>', { name: 'Ada', read });
    view.apply();
    view.set({ name: 'Grace' });
    expect(read.calls.allArgs()).toEqual([['Hello Ada'], ['Hello Grace']]);
    expect(view.text('b')).toBe('Grace');
  });

  it('reworks the source text, never its own result, and keeps data as data', () => {
    const view = render(`<p jn-text="$text + '!'">{{name}}</p>`, { name: 'Ada' });
    expect(view.text()).toBe('Ada!');
    view.set({ name: '<b>{{1+1}}</b>' });
    expect(view.text()).toBe('<b>{{1+1}}</b>!');
  });

  it('follows rows and conditions while reworked, and brings the markup back', async () => {
    const view = render(
      `<p jn-text="$text.length > 2 ? ($text | uppercase) : null"><b ng-repeat="n in rows">{{n}}</b><i ng-if="more">z</i></p>`,
      { rows: ['a', 'b', 'c'] },
    );
    view.set({ rows: ['c', 'd', 'a'], more: true });
    await settle();
    expect(view.text()).toBe('CDAZ');
    view.set({ rows: ['a', 'b'], more: false });
    await settle();
    expect([view.text(), view.texts('b')]).toEqual(['ab', ['a', 'b']]);
  });

  it('reads transcluded content, and works inside itself', () => {
    const setup = (module) =>
      module.component('loudText', {
        transclude: true,
        template: '<p jn-text="$text | uppercase"><ng-transclude></ng-transclude></p>',
      });
    const view = render(
      `<loud-text>hi <b jn-text="$text + '!'">{{name}}</b></loud-text>`,
      { name: 'ada' },
      { setup },
    );
    view.set({ name: 'joan' });
    expect(view.text()).toBe('HI JOAN!');
  });

  it('collapses white space, except where it shows', () => {
    const read = jasmine.createSpy();
    render('<p jn-text="read($text)">a\n  b</p><pre jn-text="read($text)">c\n  d</pre>', { read });
    expect(read.calls.allArgs().flat().sort()).toEqual(['a b', 'c\n  d']);
  });

  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it('lets a write with no dot reach the caller', () => {
    const view = render('<p jn-text><button ng-click="asked = true">Ask</button></p>');
    view.find('button').click();
    expect(view.scope.asked).toBe(true);
  });

  it('reworks the text of ng-bind, and of a component', () => {
    const view = render(
      `<p jn-text="$text | uppercase" ng-bind="name"></p>
      <p><jn-sentence jn-text="$text | uppercase" items="[name, 'Bo']"></jn-sentence></p>`,
      { name: 'Ada' },
    );
    expect(view.texts('p')).toEqual(['ADA', 'ADA AND BO']);
    view.set({ name: 'Grace' });
    expect(view.texts('p')).toEqual(['GRACE', 'GRACE AND BO']);
  });

  it('lets reworked content find its parents', () => {
    const view = render(`<p jn-provide="{unit: 'kg'}" jn-text="$text | uppercase">
      Net <b ng-if="shown"><i jn-consume="unit">{{unit}}</i></b>
    </p>`);
    view.set({ shown: true });
    expect(view.text()).toBe('NET KG');
  });
});
