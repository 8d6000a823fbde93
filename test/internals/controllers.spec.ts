import { prepareController } from '../../src/internals/controllers';
import { render } from '../support';

describe("AngularJS's $controller", () => {
  it('prepareController: gives the instance before the constructor runs, and publishes it', () => {
    const view = render('{{vm.greeting}}');
    function Greeter(this: any) {
      this.greeting = `Hello, ${this.name}`;
    }

    const prepared = prepareController(view.get('$controller'), Greeter, { $scope: view.scope }, 'vm');
    Object.assign(prepared.instance, { name: 'Ada' });
    view.apply(prepared);

    expect(view.text()).toBe('Hello, Ada');
  });
});
