import type { Injector } from '../../core';
import { type Message, readOptions, type ToastOptions } from './options';
import type { Tray } from './tray';

export interface ToastHandle {
  /** Changes some of the toast's options, and starts its time again. A closed toast stays closed. */
  update(changes: Partial<ToastOptions>): void;
  /** Closes the toast, or takes it out of the queue. */
  close(): void;
}

/** The `jnToast` service: short messages that need no markup on the page. */
export class Toasts {
  // Every other service is fetched on use, so that an `$http` interceptor or `$exceptionHandler` can inject this one.
  static readonly $inject = ['$injector'];

  constructor(private readonly injector: Injector) {
    // Bound, for `promise.catch(jnToast.error)`.
    for (const kind of ['success', 'info', 'warning', 'error'] as const) this[kind] = this[kind].bind(this);
  }

  /** Shows a toast, or queues it while too many show. */
  show(options: ToastOptions): ToastHandle {
    const { injector } = this;
    const read = (given: ToastOptions): Message =>
      readOptions(given, (error) => injector.get('$log').warn(error.message));
    const message = read({ ...options });
    const { tray } = this;
    const toast = tray.add(message);
    return {
      update: (changes) => tray.update(toast, read({ ...toast.message, ...changes })),
      close: () => tray.close(toast),
    };
  }

  /** Says that something worked. */
  success(text: unknown, title?: string): ToastHandle {
    return this.show({ kind: 'success', text, title });
  }

  /** Shows a neutral message. */
  info(text: unknown, title?: string): ToastHandle {
    return this.show({ kind: 'info', text, title });
  }

  /** Shows a warning. */
  warning(text: unknown, title?: string): ToastHandle {
    return this.show({ kind: 'warning', text, title });
  }

  /** Shows an error, which stays until it is closed. */
  error(text: unknown, title?: string): ToastHandle {
    return this.show({ kind: 'error', text, title });
  }

  /** Closes every toast, and empties the queue. */
  clear(): void {
    this.tray.clear();
  }

  private get tray(): Tray {
    return this.injector.get('jnToastTray');
  }
}
