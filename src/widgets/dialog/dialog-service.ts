import angular from 'angular';
import { findTarget } from '../../compose/dynamic/target';
import { matchBindings } from '../../compose/dynamic/bindings';
import { NamedView } from '../../compose/mount/named-view';
import { type Config, type Injector, Lifetime, type Scope } from '../../core';
import { inheritSurroundings } from '../../core/context';
import { setAttributes } from '../../core/dom';
import { Modal } from './modal';

export interface DialogRequest {
  /** The name of a component or directive. If it declares `onClose: '&'`, calling that closes the dialog. */
  component: string;
  bindings?: Record<string, unknown>;
  label?: string;
  size?: 'small' | 'large';
  /** The dialog closes when this scope is destroyed. */
  scope?: Scope;
  /** The element whose `jn-provide` and `jn-defaults` apply; by default the one that was just used. */
  origin?: Element;
  /** Asked before closing. `false`, or a promise of it, keeps the dialog open. */
  beforeClose?: (result: unknown) => unknown;
}

export interface DialogHandle<Result = unknown> {
  /** Resolves with the value that the dialog was closed with, or `undefined` on cancel. It never rejects. */
  readonly result: angular.IPromise<Result | undefined>;
  close(result?: Result): void;
}

/** The `jnDialog` service. */
export class DialogService {
  static readonly $inject = ['$injector'];

  constructor(private readonly injector: Injector) {}

  open<Result = unknown>(request: DialogRequest): DialogHandle<Result> {
    const { injector } = this;
    const { component, bindings, beforeClose, origin = elementInUse() } = request;
    const asker = { injector, label: 'jnDialog.open' };
    // Refused before anything opens.
    matchBindings(findTarget(component, asker), bindings, asker);

    const scope = (request.scope ?? injector.get('$rootScope')).$new(true);
    const owner = new Lifetime(scope, injector);
    const outcome = owner.inject('$q').defer<Result | undefined>();
    const config =
      (origin && (angular.element(origin).inheritedData('$jnConfig') as Config | undefined)) ??
      owner.inject('jnConfig');
    const modal = new Modal(owner, {
      container: document.body,
      config,
      beforeClose,
      onClose: (result) => {
        outcome.resolve(result as Result);
        scope.$destroy();
      },
    });
    owner.onDestroy(() => outcome.resolve(undefined));
    inheritSurroundings(modal.element, origin, scope);
    modal.setLabel(request.label);
    setAttributes(modal.element, { 'data-size': request.size });
    const onClose = (locals: Record<string, unknown>): void => modal.close(Object.values(locals)[0]);
    const view = new NamedView(modal, { into: modal.body });
    owner.digest.run(() => {
      view.show(component, bindings, asker, { onClose });
      modal.watchCollection(
        () => bindings,
        () => view.show(component, bindings, asker, { onClose }),
      );
      modal.show();
    });
    return { result: outcome.promise, close: (result) => modal.close(result) };
  }
}

function elementInUse(): Element | undefined {
  const used = (window as { event?: Event }).event?.target;
  return used instanceof Element ? used : (document.activeElement ?? undefined);
}
