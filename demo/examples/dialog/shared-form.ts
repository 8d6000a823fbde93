import angular from 'angular';
import joinery, { type Dialogs } from 'ng-joinery';

const guestForm = {
  bindings: { onSave: '&' },
  template: `
    <form class="stack" ng-submit="$ctrl.onSave({$value: $ctrl.name}); $ctrl.name = ''">
      <label class="field">Guest's name <input ng-model="$ctrl.name" required></label>
      <div><button class="primary">Add guest</button></div>
    </form>`,
};

class GuestsController {
  static readonly $inject = ['jnDialog', '$scope'];

  guests = ['Grace'];

  constructor(
    private readonly dialogs: Dialogs,
    private readonly scope: angular.IScope,
  ) {}

  add(name: string | undefined): void {
    if (name) this.guests.push(name);
  }

  addInDialog(): void {
    const dialog = this.dialogs.open<string>({
      component: 'guestForm',
      label: 'New guest',
      size: 'small',
      scope: this.scope,
      bindings: { onSave: ({ $value }: { $value: string }): void => dialog.close($value) },
    });
    void dialog.result.then((name) => this.add(name));
  }
}

export default angular
  .module('examples.dialog.sharedForm', [joinery])
  .component('guestForm', guestForm)
  .controller('GuestsController', GuestsController).name;
