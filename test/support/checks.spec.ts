import angular from 'angular';
import { expectError, render, settle, sleep } from '.';
import { brokenPromises } from './checks';
import { flags } from './flags';

const nothing = () => undefined;

/** Renders a plain directive, whose link function gets what it needs in one object. */
function renderDirective(link) {
  const directive = (injector) => (scope, element) =>
    void link({ scope, element, node: element[0], get: injector.get });
  return render(
    '<p probe>Text</p>',
    {},
    { setup: (app) => app.directive('probe', ['$injector', directive]) },
  );
}

describe('the checks after each spec', () => {
  const faults: [string, RegExp, (tools) => unknown][] = [
    ['a scope', /scope was never destroyed/, ({ scope }) => scope.$root.$new()],
    ['a root watcher', /watcher on \$rootScope/, ({ scope }) => scope.$root.$watch('x', nothing)],
    ['a root listener', /"saved" listener/, ({ scope }) => scope.$root.$on('saved', nothing)],
    ['element data', /element data \(kept\)/, () => angular.element('<i>').data('kept', 1)],
    ['a handler on a detached element', /on click/, () => angular.element('<i>').on('click', nothing)],
    ['a window listener', /"resize" listener on window/, () => addEventListener('resize', nothing)],
    [
      'a $document handler',
      /"keyup" listener on document/,
      ({ get }) => get('$document').on('keyup', nothing),
    ],
    ['a media listener', /matchMedia/, () => matchMedia('print').addEventListener('change', nothing)],
    [
      'a listener removed in the wrong phase',
      /"click" listener/,
      () => {
        document.addEventListener('click', nothing, true);
        document.removeEventListener('click', nothing);
      },
    ],
    [
      'a MutationObserver',
      /Mutation/,
      ({ node }) => new MutationObserver(nothing).observe(node, { childList: true }),
    ],
    ['a ResizeObserver', /ResizeObserver/, ({ node }) => new ResizeObserver(nothing).observe(node)],
    [
      'an IntersectionObserver',
      /Intersection/,
      ({ node }) => new IntersectionObserver(nothing).observe(node),
    ],
    ['a timeout', /setTimeout/, () => setTimeout(nothing, 60_000)],
    ['a $timeout', /setTimeout/, ({ get }) => get('$timeout')(nothing, 60_000)],
    [
      'a $timeout begun in teardown',
      /setTimeout/,
      ({ scope, get }) => scope.$on('$destroy', () => get('$timeout')()),
    ],
    ['an $interval', /setInterval/, ({ get }) => get('$interval')(nothing, 5)],
    [
      'a frame loop',
      /requestAnimationFrame/,
      function loop() {
        requestAnimationFrame(loop);
      },
    ],
    ['a stray element', /<hr> was left in <body>/, () => document.body.append(document.createElement('hr'))],
    ['a locked page', /<body> was left with style/, () => (document.body.style.overflow = 'hidden')],
    [
      'a class on the page',
      /<html> was left with class/,
      () => document.documentElement.classList.add('open'),
    ],
    ['an error in linking', /\$exceptionHandler: .*JSON/, () => JSON.parse('{')],
    ['a $q rejection', /unhandled rejection: no/, ({ get }) => get('$q').reject('no')],
    ['a native rejection', /Uncaught: no/, () => Promise.reject(new Error('no'))],
    ['an uncaught error', /Uncaught: .*JSON/, () => queueMicrotask(() => JSON.parse('{'))],
    ['a log line', /\$log.info: hello/, ({ get }) => get('$log').info('hello')],
    ['a console error', /console.error: oops/, () => console.error('oops')],
    ['implicit injection', /strictdi/, ({ get }) => get('$injector').invoke((service) => service)],
    ['eval', /CSP: script-src/, () => window.eval('1')],
    [
      'an inline style sheet',
      /CSP: style-src/,
      ({ element }) => element.append('<style>p { top: 0 }</style>'),
    ],
    ['a nameless button', /axe button-name/, ({ element }) => element.append('<button></button>')],
    ['faint text', /axe color-contrast/, ({ element }) => element.css('color', '#ddd')],
  ];

  for (const [fault, report, link] of faults) {
    if (!flags.axe && report.source.startsWith('axe')) continue;
    it(`report ${fault}, once`, async () => {
      renderDirective(link);
      await sleep();

      expect((await brokenPromises()).join('\n')).toMatch(report);
      expect(await brokenPromises()).toEqual([]);
    });
  }

  it('pass a directive that cleans up', async () => {
    renderDirective(({ scope, node, get }) => {
      const stop = new AbortController();
      const observer = new ResizeObserver(nothing);
      const interval = get('$interval')(nothing, 5);
      observer.observe(node);
      addEventListener('resize', nothing, { signal: stop.signal });
      addEventListener('ping', nothing, { once: true });
      dispatchEvent(new Event('ping'));
      scope.$on('$destroy', scope.$root.$watch('x', nothing));
      scope.$on('$destroy', () => {
        stop.abort();
        observer.unobserve(node);
        get('$interval').cancel(interval);
      });
    });

    expect(await brokenPromises()).toEqual([]);
  });

  it("pass AngularJS's own directives and services", async () => {
    const view = render(
      `<form><label>Name <input ng-model="name" required></label></form>
       <p ng-repeat="n in list" ng-class="{odd: $odd}" ng-show="n > 1"><b ng-if="n">{{n}}</b></p>
       <div ng-include="'part'"></div><late-card>Inside</late-card>`,
      { list: [1, 2, 3] },
      {
        templates: { part: '<i>Part</i>', card: '<div ng-transclude></div>' },
        setup: (app) => app.component('lateCard', { templateUrl: 'card', transclude: true }),
      },
    );
    view.get('$location');
    view.get('$anchorScroll');
    await settle();
    view.set({ list: [3, 4], name: 'Ada' });

    expect(await brokenPromises()).toEqual([]);
  });

  for (const tidy of [true, false]) {
    it(`${tidy ? 'pass' : 'report'} a service that ${tidy ? 'ends with' : 'outlives'} the application`, async () => {
      const service = (root) => {
        root.$watch('language', nothing);
        addEventListener('online', nothing);
        return root.$on('$destroy', () => tidy && removeEventListener('online', nothing));
      };
      render('', {}, { setup: (app) => app.factory('network', ['$rootScope', service]) }).get('network');

      expect(await brokenPromises()).toEqual(tidy ? [] : [jasmine.stringMatching('"online" listener')]);
    });
  }

  it('let a spec claim one error, and still report another', async () => {
    renderDirective(({ get }) => {
      get('$exceptionHandler')(new Error('[joinery:other] Unexpected'));
      throw new Error('[joinery:misuse] Expected');
    });

    expect(expectError('misuse')).toContain('Expected');
    expect(await brokenPromises()).toEqual([jasmine.stringMatching('joinery:other')]);
  });
});
