import { isObserved } from '../../src/internals/compile';
import { render } from '../support';

describe("AngularJS's attributes", () => {
  it('isObserved: is true for an attribute that has an observer, and not for one that is only interpolated', () => {
    let attributes;
    const probe = () => (_scope, _element, attrs) => (attributes = attrs).$observe('lang', () => undefined);

    render(
      '<p probe lang="en" title="{{1}}"></p>',
      {},
      { setup: (module) => module.directive('probe', probe) },
    );

    expect(['lang', 'title'].map((name) => isObserved(attributes, name))).toEqual([true, false]);
  });
});
