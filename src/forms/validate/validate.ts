import { type Bindings, Directive, type Requires } from '../../core';
import type { Model } from '../controls';
import { NamedRules } from './named-rules';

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

  private rules?: NamedRules;

  $onInit(): void {
    if (!this.attrs.jnValidateOptions) return;
    let started = false;
    this.watchCollection(
      () => this.settings,
      () => {
        this.rules?.forgetAnswers();
        // ngModel checks the first value itself, and leaves the model alone if that fails.
        if (started) this.model.$validate();
        started = true;
      },
    );
  }

  $onChanges(changes: Record<string, unknown>): void {
    if (!('names' in changes)) return;
    (this.rules ??= new NamedRules(this, this.model)).use(this.names);
    this.model.$validate();
  }

  /** Asks the server again, at once. */
  retry(): void {
    this.rules?.retry();
  }
}
