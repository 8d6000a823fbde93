import angular from 'angular';
import joinery, { type Toasts } from 'ng-joinery';

class PartsController {
  static readonly $inject = ['jnToast'];

  parts = ['Dowels', 'Hinges', 'Clamps'];

  constructor(private readonly toasts: Toasts) {}

  remove(index: number): void {
    const [part] = this.parts.splice(index, 1);
    this.toasts.show({
      text: `${part} were removed.`,
      action: { label: 'Undo', run: () => this.parts.splice(index, 0, part) },
    });
  }
}

export default angular.module('examples.toast.undo', [joinery]).controller('PartsController', PartsController)
  .name;
