// These run in the page of one example, where the debugger evaluates each on its own.

/**
 * Ends the page's own copy of the example, and defines `window.soak`. All rounds share one application,
 * so that what its services and its root scope keep adds up.
 */
function prepare(standIn) {
  const { angular } = window;
  const live = document.querySelector('site-live');
  const { module, markup } = window.siteExamples[live.getAttribute('name')];
  const host = Object.assign(document.createElement('div'), { className: 'site-example' });
  // Laid out, but not painted, which would take most of the time.
  host.style.opacity = '0';
  live.before(host);
  angular.element(live).remove();
  angular.element(host).data('$injector', null);
  const injector = angular.bootstrap(host, ['site.production', standIn?.module ?? module], {
    strictDi: true,
  });
  const root = injector.get('$rootScope');
  const frame = () => new Promise(requestAnimationFrame);
  const stable = () => new Promise((resolve) => injector.get('$$testability').whenStable(resolve));
  // A click must not leave the page, nor open a window of the system.
  const CONTROLS =
    ':is(button, summary, [type=checkbox], [type=radio], [role=tab], [role=combobox], .jn-twisty, .jn-row)' +
    ':not(jn-upload *)';
  window.addEventListener('submit', (event) => event.preventDefault());
  window.addEventListener('click', (event) => event.target.download && event.preventDefault());

  // The examples with 100,000 rows or more make them with `Array.from({length})`. A leak grows by the round,
  // so one round in ten has them all, and the others enough to need a window.
  const { from } = Array;
  let mostRows = Infinity;
  Array.from = (source, ...rest) =>
    from.call(
      Array,
      !source[Symbol.iterator] && source.length > mostRows ? { length: mostRows } : source,
      ...rest,
    );

  /** Of each ten rounds, one ends at once, one waits for its replies, and eight end just after a click. */
  async function use(step) {
    if (step === 0) return;
    if (step === 1) {
      await stable();
      await frame();
    }
    const controls = [...host.querySelectorAll(CONTROLS)].filter((control) => control.checkVisibility());
    const control = controls[Math.floor((controls.length * (step - 1)) / 9)];
    control?.focus();
    control?.click();
    await frame();
  }

  async function run(rounds) {
    for (let round = 0; round < rounds; round++) {
      mostRows = round % 10 === 1 ? Infinity : 1000;
      const scope = root.$new();
      host.innerHTML = standIn?.markup ?? markup;
      root.$apply(() => injector.get('$compile')(host.childNodes)(scope));
      await use(round % 10);
      root.$apply(() => {
        scope.$destroy();
        angular.element(host).empty();
      });
    }
  }

  async function count() {
    await stable();
    await frame();
    await frame();
    const scopes = [root];
    for (const scope of scopes) {
      for (let child = scope.$$childHead; child; child = child.$$nextSibling) scopes.push(child);
    }
    const watchers = scopes.flatMap((scope) => scope.$$watchers ?? []);
    return { scopes: scopes.length, watchers: watchers.length };
  }

  window.soak = { run, count };
}

/** Defines the module `leaky`, where `leak="kind"` leaves one thing of that kind behind. */
function defineLeaks() {
  const kept = [];
  const leaks = {
    watchers: (scope) => scope.$root.$watch('name'),
    scopes: (scope) => scope.$root.$new(),
    nodes: (_, element) => kept.push(element),
    listeners: () => window.addEventListener('resize', () => {}),
    heap: () => kept.push(Array.from({ length: 50 }, (_, index) => ({ index, name: `Row ${index}` }))),
  };
  window.angular.module('leaky', []).directive(
    'leak',
    () =>
      (scope, element, { leak }) =>
        void leaks[leak](scope, element[0]),
  );
}

module.exports = { defineLeaks, prepare };
