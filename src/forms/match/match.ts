import { type Bindings, Directive, type Requires, type Undo } from '../../core';
import { Groups } from '../../share/groups';
import { type Model, precedes } from '../controls';

const groups = new Groups<Match>();

/** The controls of a form that share this group name must hold equal values. The error is on those after the first. */
export class Match extends Directive {
  static readonly selector = '[jn-match]';
  static readonly require = { model: 'ngModel' } satisfies Requires<Match>;
  static readonly bindings = { group: '@jnMatch' } satisfies Bindings<Match>;

  /** The name of the group. */
  group!: string;

  readonly model!: Model;

  private leave?: Undo;

  /** What shows, since a control that fails another check has no model value. */
  private get value(): unknown {
    const value: unknown = this.model.$viewValue;
    return this.model.$isEmpty(value) ? '' : value;
  }

  $onChanges(): void {
    this.leave?.();
    this.leave = groups.join(this, this.group);
  }

  $onInit(): void {
    this.watch(
      () => this.value === this.first().value,
      (equal) => this.model.$setValidity('match', equal),
    );
  }

  private first(): Match {
    return groups
      .of(this.injector, this.group)
      .filter(({ model }) => model.$$parentForm === this.model.$$parentForm)
      .reduce((first, other) => (precedes(other.element, first.element) ? other : first), this);
  }
}
