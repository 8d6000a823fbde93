import { fieldsOf, formOf, joinery, schemaOf } from '../form-setup.js';

const FIELDS = 300;
const BOOTSTRAP = 'bootstrap/dist/css/bootstrap.min.css';

export default {
  title: `A form of ${FIELDS} required text fields`,
  aims: { floor: 1.7, digest: 12 },
  ...formOf(FIELDS),
  contenders: {
    Joinery: joinery('fields', FIELDS),
    'angular-formly': {
      files: [
        'api-check/dist/api-check.min.js',
        'angular-formly/dist/formly.min.js',
        'angular-formly-templates-bootstrap/dist/angular-formly-templates-bootstrap.min.js',
        BOOTSTRAP,
      ],
      modules: ['formly', 'formlyBootstrap'],
      setup: () => void (globalThis.apiCheck.globalConfig.disabled = true),
      data: () => ({
        fields: fieldsOf(FIELDS).map(({ key, ...templateOptions }) => ({
          key,
          type: 'input',
          templateOptions,
        })),
        model: {},
      }),
      template:
        '<form name="form"><formly-form fields="fields" model="model" form="form"></formly-form></form>',
      peer: true,
    },
    'angular-schema-form': {
      files: [
        'angular-sanitize/angular-sanitize.min.js',
        'tv4/tv4.js',
        'objectpath/lib/ObjectPath.js',
        'angular-schema-form/dist/schema-form.min.js',
        'angular-schema-form/dist/bootstrap-decorator.min.js',
        BOOTSTRAP,
      ],
      modules: ['schemaForm'],
      data: () => ({ schema: schemaOf(FIELDS), layout: ['*'], model: {} }),
      template: '<form name="form" sf-schema="schema" sf-form="layout" sf-model="model"></form>',
      // It checks an untouched field only when asked to.
      check(view) {
        view.scope.$broadcast('schemaFormValidate');
        return formOf(FIELDS).check(view);
      },
      peer: true,
    },
    '300 labelled ng-model inputs': {
      floor: true,
      data: () => ({ fields: fieldsOf(FIELDS), model: {} }),
      template: `<form name="form"><div ng-repeat="field in ::fields">
        <label>{{::field.label}} <input ng-model="model[field.key]" required></label>
      </div></form>`,
    },
  },
};
