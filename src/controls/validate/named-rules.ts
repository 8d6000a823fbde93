import type { Directive, Lifetime, Options, Signal, Undo } from '../../core';
import { isObject, show } from '../../core/errors';
import { isThenable, promiseOf } from '../../core/helpers/replies';
import type { Model } from '../models';
import { describeError, forgetError, spellingsOf } from '../messages';
import { builtInRule, needsLimit } from './built-in';
import { recheckOf } from './recheck';
import { ServerCheck } from './server-check';
import type { Rule, Validators } from './validators';
import { modelAttrs } from '../../internals/ng-model';

export const validateOptions: Options<{ debounce: number }> = {
  name: 'validate',
  defaults: { debounce: 300 },
  aliases: { delay: 'debounce' },
};

type Owner = Lifetime & Pick<Directive, 'error' | 'options'> & { readonly settings?: unknown };

/** Rules from `jnValidators` on one control. Each rule's name is its error key. */
export class NamedRules {
  /** Runs the checks again, and leaves a loaded value in the model. */
  readonly recheck: () => void;

  private readonly checks = new Map<string, ServerCheck>();
  private applied: string[] = [];
  private removers: Undo[] = [];
  private retrying = false;

  /** Each rule gets the owner's `settings`. Requests end with `life`. */
  constructor(
    private readonly owner: Owner,
    private readonly model: Model,
    private readonly life: Lifetime = owner,
  ) {
    this.recheck = recheckOf(model);
    const cancel = <T>(result: T): T => {
      for (const check of this.checks.values()) check.cancel();
      return result;
    };
    // A generated field's control may have a `jn-validate` of its own.
    const others = model.$validators.checkFailed as (() => boolean) | undefined;
    // One of these runs before any server rule, also when those are skipped, so here stale requests end.
    model.$parsers.unshift(cancel);
    model.$validators.checkFailed = () => cancel(others?.() ?? true);
    describeError(model, 'checkFailed', { retry: () => this.retry() });
  }

  /** Takes the names, with commas between, in place of those before. */
  use(names: string): void {
    const { model } = this;
    const wanted = (names.match(/[^\s,'"]+/g) ?? []).map((name) => this.keyOf(name));
    if (wanted.join() === this.applied.join()) return;
    for (const remove of this.removers.reverse()) remove();
    this.applied = wanted;
    this.removers = wanted.map((name) => {
      const before = Object.hasOwn(model.$validators, name) && model.$validators[name];
      this.owner.attempt(() => this.apply(name));
      const ours = model.$validators[name];
      return () => {
        Reflect.deleteProperty(model.$asyncValidators, name);
        forgetError(model, name);
        // The control may have a check of the same name, such as `required`, from before or after ours.
        if (model.$validators[name] !== ours) return;
        if (before) model.$validators[name] = before;
        else Reflect.deleteProperty(model.$validators, name);
      };
    });
  }

  forgetAnswers(): void {
    for (const check of this.checks.values()) check.forget();
  }

  /** Asks the server again, at once. */
  retry(): void {
    this.retrying = true;
    this.recheck();
    this.retrying = false;
  }

  /** `minLength` and `minlength` are one rule, unless the application has registered both. */
  private keyOf(name: string): string {
    const validators = this.owner.inject<Validators>('jnValidators');
    const spellings = spellingsOf(name);
    return [name, ...spellings].find((spelling) => validators.has(spelling)) ?? spellings[0];
  }

  private apply(name: string): void {
    const { model, owner } = this;
    const registered = owner.inject<Validators>('jnValidators').get(name);
    if (!registered && needsLimit(name) && !modelAttrs(model).jnValidateOptions) {
      // AngularJS checks a limit that is written as an attribute.
      const attribute = `ng${name[0].toUpperCase()}${name.slice(1)}`;
      const isChecked =
        !/^(min|max)$/.test(name) ||
        !/^(text|search|tel)$/.test((modelAttrs(model).type as string | undefined) ?? 'text');
      if (isChecked && (name in modelAttrs(model) || attribute in modelAttrs(model))) return;
      model.$validators[name] = () => false;
      describeError(model, name, { variant: 'invalid' });
      throw owner.error(
        'bad-rule',
        `names ${show(name)}, but no limit. Add jn-validate-options="{${name}: ...}".`,
      );
    }
    const rule: Rule | undefined = registered ?? builtInRule(name, model);
    if (!rule) {
      // What cannot be checked must not pass.
      model.$validators.invalid = () => !this.applied.includes(name);
      throw owner.error('unknown-rule', `names ${show(name)}. Add it with jnValidatorsProvider.add.`);
    }
    describeError(model, name, { message: rule.message });
    const skips = (viewValue: unknown): boolean =>
      !rule.checksEmpty && name !== 'required' && model.$isEmpty(viewValue);
    const run = (value: unknown, viewValue: unknown, signal?: Signal): unknown =>
      rule.validate(value as never, { viewValue, signal, options: owner.settings, injector: owner.injector });
    const judge = (answer: unknown): boolean => {
      const text = typeof answer === 'string' && answer ? answer : undefined;
      describeError(model, name, {
        text,
        message: rule.message,
        values: isObject(owner.settings) ? owner.settings : {},
      });
      return !text && !!answer;
    };
    if (!rule.async) {
      const passes = (value: unknown, viewValue: unknown): boolean => {
        const answer = skips(viewValue) || run(value, viewValue);
        if (isThenable(answer) || (promiseOf(answer) && isObject(answer) && !answer.$resolved))
          throw owner.error('bad-rule', `got a promise from ${show(name)}. Register it with async: true.`);
        return judge(answer);
      };
      model.$validators[name] = (value, viewValue) => !!owner.attempt(() => passes(value, viewValue));
      return;
    }
    const $q = owner.inject('$q');
    const check = this.checks.get(name) ?? new ServerCheck(this.life);
    this.checks.set(name, check);
    model.$asyncValidators[name] = (value, viewValue) => {
      if (skips(viewValue)) return $q.resolve();
      const options = owner.options(validateOptions);
      const delay = this.retrying ? 0 : (rule.debounce ?? rule.delay ?? options.debounce);
      return check
        .ask(value, delay, (signal) => run(value, viewValue, signal))
        .then(
          (answer) => judge(answer) || $q.reject(),
          () => model.$setValidity('checkFailed', false),
        );
    };
  }
}
