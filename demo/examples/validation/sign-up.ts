import angular from 'angular';
import joinery, { type Rule, type ValidatorsProvider } from 'ng-joinery';

const handle: Rule<string> = {
  message: 'Use only lower-case letters and digits.',
  validate: (name) => /^[a-z\d]+$/.test(name),
};

const unique: Rule<string> = {
  async: true,
  message: 'That name is taken.',
  validate: (name, { injector, signal }) =>
    injector
      .get('$http')
      .get<{ available?: boolean }>('/api/usernames', {
        params: { name },
        timeout: signal?.promise,
      })
      // A login page has no such property. That is a failed check, not a taken name.
      .then(({ data }) => data.available ?? Promise.reject(new Error('The reply holds no answer.'))),
};

class SignUpController {
  static readonly $inject = ['$http'];

  account = { username: '', email: '' };
  status = '';

  constructor(private readonly $http: angular.IHttpService) {}

  /** A refusal holds `{errors: {email: '...'}}`, which `jn-submit` shows on the fields. */
  save(): unknown {
    this.status = '';
    return this.$http
      .post<{ username: string }>('/api/usernames', this.account)
      .then(({ data }) => (this.status = `Welcome, ${data.username}.`));
  }
}

export default angular
  .module('examples.validation.signUp', [joinery])
  .config([
    'jnValidatorsProvider',
    (rules: ValidatorsProvider) => rules.add('handle', handle).add('unique', unique),
  ])
  .controller('SignUpController', SignUpController).name;
