// Runs in the browser: shows one schema in a form of an application with production settings.
import joinery from '../../src/forms/form';

const MARKUP = '<form name="form"><jn-form schema="schema" model="model" refs="refs"></jn-form></form>';

let errors = [];
let scope;
angular.module('conformance', [joinery]).value('$exceptionHandler', (error) => errors.push(error.message));
const injector = angular.bootstrap(document.body, ['conformance'], { strictDi: true });

window.conformance = {
  /** Takes `{schema, model, refs}` as JSON text, in which `__proto__` stays a name. */
  show(json) {
    scope?.$destroy();
    errors = [];
    scope = Object.assign(injector.get('$rootScope').$new(), JSON.parse(json));
    const form = angular.element(document.body).html(MARKUP).children();
    scope.$apply(() => injector.get('$compile')(form)(scope));
    return this.state();
  },
  state: () => ({
    valid: scope.form.$valid,
    model: JSON.stringify(scope.model),
    errors,
    shows: !!document.querySelector('jn-form :is(input, select, textarea, button, fieldset)'),
  }),
};
