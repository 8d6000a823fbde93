import angular from 'angular';
import joinery, { type ToastHandle, type Toasts } from 'ng-joinery';

class PartsController {
  static readonly $inject = ['jnToast'];

  parts = ['Dowels', 'Hinges', 'Clamps'];

  private readonly offers: ToastHandle[] = [];

  constructor(private readonly toasts: Toasts) {}

  remove(index: number): void {
    const [part] = this.parts.splice(index, 1);
    const offer = this.toasts.show({
      text: `${part} were removed.`,
      action: { label: 'Undo', run: () => this.parts.splice(index, 0, part) },
    });
    this.offers.push(offer);
  }

  // Toasts outlive the page that raised them, but an Undo for this list should not.
  $onDestroy(): void {
    for (const offer of this.offers) offer.close();
  }
}

export default angular.module('examples.toast.undo', [joinery]).controller('PartsController', PartsController)
  .name;
