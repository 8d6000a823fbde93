import angular from 'angular';
import { type Bindings, Directive, type Requires, type Undo } from '../../core';
import { Groups } from '../../share/groups';
import { type Model, precedes } from '../controls';

const groups = new Groups<Match>();

/** Not by `$modelValue`, which a control lacks while it fails any check. */
function holdEqualValues(a: Model, b: Model): boolean {
  const [shownA, shownB] = [a, b].map((model) =>
    model.$isEmpty(model.$$lastCommittedViewValue) ? '' : model.$$lastCommittedViewValue,
  );
  // 1.5 and 1.50 are one number.
  return (
    angular.equals(shownA, shownB) ||
    (typeof a.$$rawModelValue === 'number' && a.$$rawModelValue === b.$$rawModelValue)
  );
}

/** The controls of a form that share this group name must hold equal values. The error is on those after the first. */
export class Match extends Directive {
  static readonly selector = '[jn-match]';
  static readonly require = { model: 'ngModel' } satisfies Requires<Match>;
  static readonly bindings = { group: '@jnMatch' } satisfies Bindings<Match>;

  /** The name of the group. */
  group!: string;

  readonly model!: Model;

  private leave?: Undo;

  $onChanges(): void {
    this.leave?.();
    this.leave = groups.join(this, this.group);
  }

  $onInit(): void {
    const { model } = this;
    model.$validators.match = () => this.matches();
    this.watch(
      () => this.matches(),
      (matches) => matches === !!model.$error.match && model.$validate(),
    );
  }

  private matches(): boolean {
    return !this.group || holdEqualValues(this.model, this.first().model);
  }

  private first(): Match {
    return groups
      .of(this.injector, this.group)
      .filter(({ model }) => model.$$parentForm === this.model.$$parentForm)
      .reduce((first, other) => (precedes(other.element, first.element) ? other : first), this);
  }
}
