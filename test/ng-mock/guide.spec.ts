// The example in docs/testing-your-application.md, with annotations, since these specs also run minified.
import angular from 'angular';
import 'ng-joinery';
import { endApplication } from './application';

const { module, inject } = (angular as any).mock;

describe('the guide to testing', () => {
  afterEach(endApplication);

  describe('the address page', () => {
    let scope, element;

    beforeEach(() => module('joinery'));

    afterEach(() =>
      inject([
        '$flushPendingTasks',
        '$verifyNoPendingTasks',
        ($flushPendingTasks, $verifyNoPendingTasks) => {
          scope.$destroy();
          element.remove();
          $flushPendingTasks(0);
          $verifyNoPendingTasks();
        },
      ]),
    );

    it('suggests a city', () =>
      inject([
        '$compile',
        '$rootScope',
        '$http',
        '$httpBackend',
        '$timeout',
        ($compile, $rootScope, $http, $httpBackend, $timeout) => {
          scope = $rootScope.$new();
          scope.search = (q) => $http.get('/cities', { params: { q } });
          element = $compile('<div><input ng-model="city" jn-suggest="search($query)"></div>')(scope);
          document.body.append(element[0]);
          scope.$digest();

          const input = element[0].querySelector('input');
          input.focus();
          input.value = 'Os';
          input.dispatchEvent(new Event('input'));

          $httpBackend.expectGET('/cities?q=Os').respond(['Oslo']);
          $timeout.flush();
          $httpBackend.flush();
          element[0].querySelector('[role=option]').click();

          expect(scope.city).toBe('Oslo');
        },
      ]));
  });
});
