import angular from 'angular';
import joinery from 'ng-joinery';

const { mock } = angular as any;

/** ngMock does the same after a spec, but later than the check for leaks. */
export function endApplication() {
  mock.inject([
    '$rootScope',
    '$rootElement',
    ($rootScope, $rootElement) => {
      $rootScope.$destroy();
      $rootElement.remove();
    },
  ]);
}

/** Sets up the specs of a `describe` with nothing but ngMock, and checks that each leaves no task pending. */
export function mockedApplication(...modules: unknown[]) {
  const app = {
    scope: undefined as any,
    get: undefined as unknown as (name: string) => any,
    element: undefined as unknown as HTMLElement,
    /** The element is outside the document, unless `attached`. */
    compile(html: string, values: object = {}, attached = false) {
      app.element = document.createElement('div');
      app.element.innerHTML = html;
      if (attached) document.body.append(app.element);
      app.get('$compile')(app.element)(Object.assign(app.scope, values));
      app.scope.$digest();
    },
    find: (selector: string) => app.element.querySelector<HTMLElement>(selector)!,
    all: (selector: string) => [...app.element.querySelectorAll<HTMLElement>(selector)],
    texts: (selector: string) => app.all(selector).map((match) => match.textContent!.trim()),
    type(text: string) {
      const input = app.find('input') as HTMLInputElement;
      input.focus();
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    },
    point: (element: Element, type: string) =>
      element.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'mouse' })),
    reply(method: string, url: string, body: unknown) {
      app.get('$httpBackend').expect(method, url).respond(body);
    },
  };

  beforeEach(() => {
    mock.module(joinery, ...modules);
    mock.inject(['$injector', ($injector) => (app.get = $injector.get)]);
    app.scope = app.get('$rootScope').$new();
  });

  afterEach(() => {
    app.scope.$destroy();
    angular.element(app.element).remove();
    // What is due at once is AngularJS's own clean-up.
    app.get('$flushPendingTasks')(0);
    app.get('$verifyNoPendingTasks')();
    app.get('$httpBackend').verifyNoOutstandingExpectation();
    endApplication();
  });

  return app;
}
