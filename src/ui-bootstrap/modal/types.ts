import type angular from 'angular';

/** How a modal looks and closes. */
export interface WindowOptions {
  animation?: boolean;
  appendTo?: JQLite;
  ariaDescribedBy?: string;
  ariaLabelledBy?: string;
  backdrop?: boolean | 'static';
  backdropClass?: string;
  keyboard?: boolean;
  openedClass?: string;
  size?: string;
  windowClass?: string;
  windowTemplateUrl?: string;
  windowTopClass?: string;
}

/** What `$uibModal.open` takes. */
export interface ModalOptions extends WindowOptions {
  bindToController?: boolean;
  component?: string;
  controller?: unknown;
  controllerAs?: string;
  resolve?: Record<string, unknown>;
  scope?: angular.IScope;
  template?: string | (() => string);
  templateUrl?: string | (() => string);
}

export interface ModalInstance {
  readonly result: angular.IPromise<unknown>;
  readonly opened: angular.IPromise<unknown>;
  readonly rendered: angular.IPromise<unknown>;
  readonly closed: angular.IPromise<unknown>;
  close: (result?: unknown) => boolean;
  dismiss: (reason?: unknown) => boolean;
}

/** What `$uibModalStack.open` takes. */
export interface WindowRequest extends WindowOptions {
  scope: angular.IScope;
  content: string | JQLite;
  deferred: Pick<angular.IDeferred<unknown>, 'resolve' | 'reject'>;
  renderDeferred: angular.IDeferred<unknown>;
  closedDeferred: angular.IDeferred<unknown>;
}

/** What `$uibModalStack.getTop()` gives as `value`. Applications change its `keyboard` and `backdrop` while it is open. */
export interface OpenModal extends WindowRequest {
  appendTo: JQLite;
  modalScope: angular.IScope;
  modalDomEl: JQLite;
  modalOpener: Element | null;
  /** One more than that of the modal below. */
  index: number;
}
