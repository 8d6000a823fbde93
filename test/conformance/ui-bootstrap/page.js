/* global jasmineRequire, $ */
// Runs in the browser: starts Jasmine, with the matchers that the original's specs expect from their own set-up.
const jasmine = (window.jasmine = jasmineRequire.core(jasmineRequire));
const env = jasmine.getEnv();
Object.assign(window, jasmineRequire.interface(jasmine, env));
env.configure({ random: false });

const matcher = (test) => () => ({ compare: (actual, expected) => ({ pass: test(actual, expected) }) });
beforeEach(() =>
  jasmine.addMatchers({
    toHaveClass: matcher((element, name) => $(element).hasClass(name)),
    toBeHidden: matcher((element) => $(element).hasClass('ng-hide') || $(element).css('display') === 'none'),
    toHaveFocus: matcher((element) => document.activeElement === $(element)[0]),
  }),
);

/** Gives `{ name, failures }` for each spec that ran. */
window.runSpecs = async () => {
  const results = [];
  env.addReporter({
    specDone({ fullName, status, failedExpectations }) {
      if (status === 'passed' || status === 'failed') {
        results.push({ name: fullName, failures: failedExpectations.map(({ message }) => message) });
      }
    },
  });
  await env.execute();
  return results;
};
