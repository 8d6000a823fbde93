import { type Bindings, Directive, type Options, type Requires, type Signal } from '../../core';
import { isObject, show } from '../../core/errors';
import { isThenable } from '../../core/latest';
import type { Model } from '../controls';
import { describeError, forgetError } from '../messages';
import { ServerCheck } from './server-check';
import type { Rule, Validators } from './validators';

export const validateOptions: Options<{ debounce: number }> = {
  name: 'validate',
  defaults: { debounce: 300 },
};

/** Checks a control by rules from `jnValidatorsProvider`. Each rule's name is its error key. */
export class Validate extends Directive {
  static readonly selector = '[jn-validate]';
  static readonly require = { model: 'ngModel' } satisfies Requires<Validate>;
  static readonly bindings = {
    names: '@jnValidate',
    settings: '<?jnValidateOptions',
  } satisfies Bindings<Validate>;

  /** The names of the rules, with commas between. `required` is built in. */
  names!: string;
  /** Handed to each rule. A change checks again. */
  settings: unknown;

  readonly model!: Model;

  private readonly checks = new Map<string, ServerCheck>();
  private applied: string[] = [];
  private retrying = false;

  $onInit(): void {
    const { model } = this;
    const cancel = <T>(result: T): T => {
      for (const check of this.checks.values()) check.cancel();
      return result;
    };
    // One of these runs before any server rule, also when those are skipped, so here stale requests end.
    model.$parsers.unshift(cancel);
    model.$validators.checkFailed = () => cancel(true);
    describeError(model, 'checkFailed', { retry: () => this.retry() });
    if (!this.attrs.jnValidateOptions) return;
    let started = false;
    this.watchCollection(
      () => this.settings,
      () => {
        for (const check of this.checks.values()) check.forget();
        // ngModel checks the first value itself, and leaves the model alone if that fails.
        if (started) model.$validate();
        started = true;
      },
    );
  }

  $onChanges(changes: Record<string, unknown>): void {
    if (!('names' in changes)) return;
    const { model } = this;
    for (const name of this.applied) {
      for (const list of [model.$validators, model.$asyncValidators]) Reflect.deleteProperty(list, name);
      forgetError(model, name);
    }
    this.applied = this.names.match(/[^\s,]+/g) ?? [];
    for (const name of this.applied) this.attempt(() => this.apply(name));
    model.$validate();
  }

  /** Asks the server again, at once. */
  retry(): void {
    this.retrying = true;
    this.model.$validate();
    this.retrying = false;
  }

  private apply(name: string): void {
    const { model } = this;
    const required: Rule = { checksEmpty: true, validate: (_, { viewValue }) => !model.$isEmpty(viewValue) };
    const rule =
      this.inject<Validators>('jnValidators').get(name) ?? (name === 'required' ? required : undefined);
    if (!rule) {
      // What cannot be checked must not pass.
      model.$validators.invalid = () => !this.applied.includes(name);
      throw this.error('unknown-rule', `names ${show(name)}. Add it with jnValidatorsProvider.add.`);
    }
    describeError(model, name, { message: rule.message });
    const skips = (viewValue: unknown): boolean =>
      !rule.checksEmpty && name !== 'required' && model.$isEmpty(viewValue);
    const run = (value: unknown, viewValue: unknown, signal?: Signal): unknown =>
      rule.validate(value as never, { viewValue, signal, options: this.settings, injector: this.injector });
    const judge = (answer: unknown): boolean => {
      const text = typeof answer === 'string' && answer ? answer : undefined;
      describeError(model, name, {
        text,
        message: rule.message,
        values: isObject(this.settings) ? this.settings : {},
      });
      return !text && !!answer;
    };
    if (!rule.async) {
      const passes = (value: unknown, viewValue: unknown): boolean => {
        const answer = skips(viewValue) || run(value, viewValue);
        if (isThenable(answer))
          throw this.error('bad-rule', `got a promise from ${show(name)}. Register it with async: true.`);
        return judge(answer);
      };
      model.$validators[name] = (value, viewValue) => !!this.attempt(() => passes(value, viewValue));
      return;
    }
    const $q = this.inject('$q');
    const check = this.checks.get(name) ?? new ServerCheck(this);
    this.checks.set(name, check);
    model.$asyncValidators[name] = (value, viewValue) => {
      if (skips(viewValue)) return $q.resolve();
      const delay = this.retrying ? 0 : (rule.debounce ?? this.options(validateOptions).debounce);
      return check
        .ask(value, delay, (signal) => run(value, viewValue, signal))
        .then(
          (answer) => judge(answer) || $q.reject(),
          () => model.$setValidity('checkFailed', false),
        );
    };
  }
}
