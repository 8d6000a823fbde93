import type angular from 'angular';
import type { Position } from '../position/position';
import { Backdrop } from './backdrop';
import { ModalWindow } from './modal-window';
import { OpenedClasses } from './opened-classes';
import type { ModalInstance, OpenModal, WindowRequest } from './types';

/** The `$uibModalStack` service: the open modals, lowest first. */
export class ModalStack {
  static readonly $inject = ['$injector', '$uibPosition'];

  private readonly windows = new Map<ModalInstance, ModalWindow>();
  /** Those that still fade out, too. */
  private readonly inPage = new Set<ModalWindow>();
  private readonly backdrop: Backdrop;
  private readonly openedClasses: OpenedClasses;

  constructor(
    private readonly $injector: angular.auto.IInjectorService,
    $uibPosition: Position,
  ) {
    this.backdrop = new Backdrop(
      $injector.get('$animate'),
      $injector.get('$compile'),
      $injector.get('$rootScope'),
    );
    this.openedClasses = new OpenedClasses($uibPosition);
    // After the application has ended, no digest would finish their animations.
    $injector
      .get('$rootScope')
      .$on('$destroy', () => this.inPage.forEach((modalWindow) => modalWindow.remove()));
    // Decorators call these bare, and applications pass them as listeners.
    for (const name of ['open', 'close', 'dismiss', 'dismissAll', 'getTop'] as const)
      Object.assign(this, { [name]: this[name].bind(this) });
  }

  open(instance: ModalInstance, request: WindowRequest): void {
    const index = (this.getTop()?.value.index ?? -1) + 1;
    const modalWindow = new ModalWindow(this.$injector, request, index, {
      isTop: () => this.getTop()?.key === instance,
      dismiss: (reason) => this.dismiss(instance, reason),
    });
    const { modal } = modalWindow;
    this.windows.set(instance, modalWindow);
    this.inPage.add(modalWindow);
    modalWindow.onRemoved(() => this.inPage.delete(modalWindow));
    modalWindow.onRemoved(this.openedClasses.add(modal.appendTo, modal.openedClass || 'modal-open'));
    this.restack();
    modalWindow.show();

    modal.modalScope.$on('$destroy', () => {
      const reason = '$uibUnscheduledDestruction';
      if (!this.windows.has(instance)) return;
      // With its scope gone it could no longer work, so it closes even if a listener objects.
      modal.modalScope.$broadcast('modal.closing', reason, false);
      this.remove(instance, () => modal.deferred.reject(reason));
    });
  }

  /** Returns whether the modal is now closed. */
  close(instance: ModalInstance, result?: unknown): boolean {
    return this.end(instance, result, true);
  }

  dismiss(instance: ModalInstance, reason?: unknown): boolean {
    return this.end(instance, reason, false);
  }

  /** From the top down, until one refuses. */
  dismissAll(reason?: unknown): void {
    let top = this.getTop();
    while (top && this.dismiss(top.key, reason)) top = this.getTop();
  }

  getTop(): { key: ModalInstance; value: OpenModal } | undefined {
    const [key, modalWindow] = [...this.windows].at(-1) ?? [];
    return key && modalWindow && { key, value: modalWindow.modal };
  }

  private end(instance: ModalInstance, value: unknown, isClose: boolean): boolean {
    const modal = this.windows.get(instance)?.modal;
    if (!modal) return true;
    if (modal.modalScope.$broadcast('modal.closing', value, isClose).defaultPrevented) return false;
    this.remove(instance, () => (isClose ? modal.deferred.resolve(value) : modal.deferred.reject(value)));
    return true;
  }

  private remove(instance: ModalInstance, settleResult: () => void): void {
    const modalWindow = this.windows.get(instance);
    // A listener of `modal.closing` may have closed it already.
    if (!modalWindow) return;
    this.windows.delete(instance);
    settleResult();
    this.restack();
    modalWindow.hide(this.getTop()?.value.modalDomEl[0]);
  }

  private restack(): void {
    const windows = [...this.windows.values()];
    for (const modalWindow of windows) modalWindow.setTop(modalWindow === windows.at(-1));
    this.backdrop.placeUnder(windows.findLast(({ needsBackdrop }) => needsBackdrop)?.modal);
  }
}
