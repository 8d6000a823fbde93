import angular from 'angular';
import joinery, { type Bindings, Directive, register } from 'ng-joinery';

abstract class KeyAction extends Directive {
  action!: (locals: { $event: KeyboardEvent }) => void;

  protected abstract readonly key: string;

  // No $apply and no removeEventListener: `listen` sees to both.
  $onInit(): void {
    this.listen(this.element, 'keydown', ($event) => {
      if ($event.key === this.key && !$event.isComposing) this.action({ $event });
    });
  }
}

class OnEnter extends KeyAction {
  static readonly selector = '[on-enter]';
  static readonly bindings = { action: '&onEnter' } satisfies Bindings<OnEnter>;

  protected readonly key = 'Enter';
}

class OnEscape extends KeyAction {
  static readonly selector = '[on-escape]';
  static readonly bindings = { action: '&onEscape' } satisfies Bindings<OnEscape>;

  protected readonly key = 'Escape';
}

export default register(angular.module('examples.kit.reuse', [joinery]), OnEnter, OnEscape).name;
