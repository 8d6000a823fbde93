import { render, settle } from '../../support';

describe('jn-singleton', () => {
  it('starts one, then the next that is still there when it goes', async () => {
    const started: number[] = [];
    const view = render('<p ng-repeat="n in rows" jn-singleton="help" ng-init="started.push(n)">{{n}}</p>', {
      rows: [1, 2, 3],
      started,
    });
    expect(view.text()).toBe('1');
    view.set({ rows: [3] });
    await settle();
    expect(view.text()).toBe('3');
    view.set({ rows: [4, 3] });
    expect(view.text()).toBe('3');
    view.destroy();
    expect(started).toEqual([1, 3]);
  });

  it('keeps one for each key, and follows a key that changes', () => {
    const view = render('<p jn-singleton="{{key}}">A</p><p jn-singleton="a">B</p><p jn-singleton="b">C</p>', {
      key: 'a',
    });
    expect(view.texts('p')).toEqual(['A', 'C']);
    view.set({ key: 'b' });
    expect(view.texts('p')).toEqual(['B', 'C']);
  });

  it('stops a component that holds itself', () => {
    const setup = (module) =>
      module.component('helpBox', { template: '<p jn-singleton="help">Help <help-box></help-box></p>' });
    expect(render('<help-box></help-box>', {}, { setup }).text()).toBe('Help');
  });

  it('keeps two applications apart', () => {
    render('<p jn-singleton="help">A</p>');
    expect(render('<p jn-singleton="help">B</p>').text()).toBe('B');
  });

  // Pitfall: `ng-model="name"`, with no dot, on one of our controls
  it('lets a write with no dot reach the caller', () => {
    const view = render('<button jn-singleton="help" ng-click="asked = true">Ask</button>');
    view.find('button').click();
    expect(view.scope.asked).toBe(true);
  });
});
