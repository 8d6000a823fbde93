import angular from 'angular';
import { JoineryError } from '../../core/errors';
import { componentElement, startController } from './content';
import { markHandled, prepareQuietDismissal } from './quiet-dismissal';
import type { Resolver } from './resolve';
import type { ModalStack } from './stack';
import type { ModalInstance, ModalOptions, WindowRequest } from './types';

type Injector = angular.auto.IInjectorService;
type Outcomes = Pick<WindowRequest, 'deferred' | 'renderDeferred' | 'closedDeferred'>;
type Loaded = [template: string | undefined, resolved: Record<string, unknown>];

export class ModalProvider {
  /** The defaults of every modal. An application may replace the object, or change it. */
  options: ModalOptions = { animation: true, backdrop: true, keyboard: true };

  readonly $get = [
    '$injector',
    ($injector: Injector) => {
      const service = new ModalService($injector, () => this.options);
      // Decorators keep `open` in a variable and call it bare, or copy the service's own properties.
      return { open: service.open.bind(service), getPromiseChain: () => service.lastOpening };
    },
  ];
}

class ModalService {
  /** Modals show in the order in which they were asked for, so each waits for this. */
  lastOpening: angular.IPromise<unknown> | null = null;

  private readonly $q: angular.IQService;
  private readonly stack: ModalStack;

  constructor(
    private readonly $injector: Injector,
    private readonly defaults: () => ModalOptions,
  ) {
    this.$q = $injector.get('$q');
    this.stack = $injector.get('$uibModalStack');
  }

  open(given: ModalOptions): ModalInstance {
    const options = { ...this.defaults(), ...given };
    checkOptions(options);
    const [result, opened, renderDeferred, closedDeferred] = [0, 1, 2, 3].map(() => this.$q.defer<unknown>());
    const markDismissalHandled = prepareQuietDismissal(result.promise);
    const deferred = {
      resolve: (value: unknown) => result.resolve(value),
      reject: (reason: unknown) => {
        markDismissalHandled();
        result.reject(reason);
      },
    };

    // A modal that is closed while it still loads never shows.
    let phase: 'loading' | 'cancelled' | 'shown' = 'loading';
    const cancel = (settle: () => void): boolean => {
      phase = 'cancelled';
      settle();
      closedDeferred.resolve();
      return true;
    };
    const instance: ModalInstance = {
      result: result.promise,
      opened: opened.promise,
      rendered: renderDeferred.promise,
      closed: closedDeferred.promise,
      close: (value) =>
        phase === 'shown' ? this.stack.close(instance, value) : cancel(() => deferred.resolve(value)),
      dismiss: (reason) =>
        phase === 'shown' ? this.stack.dismiss(instance, reason) : cancel(() => deferred.reject(reason)),
    };

    const show = (loaded: Loaded): void => {
      if (phase === 'cancelled') return;
      phase = 'shown';
      this.show(instance, options, loaded, { deferred, renderDeferred, closedDeferred });
      opened.resolve(true);
    };
    const fail = (reason: unknown): void => {
      // Once is enough to be told, and that is through `result`.
      markHandled(opened.promise);
      opened.reject(reason);
      result.reject(reason);
    };
    this.inTurn(this.load(options), show, fail);
    return instance;
  }

  private load(options: ModalOptions): angular.IPromise<Loaded> {
    const textOf = (source: string | (() => string)): string =>
      typeof source === 'function' ? source() : source;
    const { component, template, templateUrl } = options;
    let markup: string | angular.IPromise<string> | undefined;
    if (!component)
      markup = template ? textOf(template) : this.$injector.get('$templateRequest')(textOf(templateUrl!));
    const resolved = this.$injector
      .get<Resolver>('$uibResolve')
      .resolve(options.resolve ?? {}, {}, null, null);
    return this.$q.all([markup, resolved]);
  }

  private inTurn(
    loading: angular.IPromise<Loaded>,
    show: (loaded: Loaded) => void,
    fail: (reason: unknown) => void,
  ): void {
    // It may fail before its turn.
    markHandled(loading);
    const afterEarlier = this.$q.resolve(this.lastOpening).then(
      () => loading,
      () => loading,
    );
    const opening = afterEarlier.then(show, fail).finally(() => {
      if (this.lastOpening === opening) this.lastOpening = null;
    });
    this.lastOpening = opening;
  }

  private show(
    instance: ModalInstance,
    options: ModalOptions,
    [template, resolved]: Loaded,
    outcomes: Outcomes,
  ): void {
    const scope = (options.scope ?? this.$injector.get('$rootScope')).$new();
    Object.assign(scope, { $close: instance.close, $dismiss: instance.dismiss, $resolve: resolved });
    if (options.component) {
      Object.assign(scope, { $uibModalInstance: instance });
    } else if (options.controller) {
      try {
        startController(this.$injector.get('$controller'), options, scope, instance, resolved);
      } catch (error) {
        scope.$destroy();
        throw error;
      }
    }
    const content = options.component ? componentElement(options.component) : template!;
    this.stack.open(instance, { ...options, ...outcomes, scope, content });
  }
}

function checkOptions({ component, template, templateUrl, appendTo }: ModalOptions): void {
  if (!component && !template && !templateUrl) {
    throw new JoineryError(
      'bad-modal-options',
      '$uibModal.open has nothing to show. Give it a component, a template or a templateUrl.',
    );
  }
  if (appendTo && !angular.element(appendTo).length) {
    throw new JoineryError(
      'bad-modal-options',
      '$uibModal.open got an appendTo that holds no element. Check that it is in the page.',
    );
  }
}
