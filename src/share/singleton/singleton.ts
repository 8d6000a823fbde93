import { Directive, type Undo, type View } from '../../core';
import { assignedNames, writeThrough } from '../../core/helpers/write-through';
import { Groups } from '../groups';

const queues = new Groups<Singleton>();

/**
 * Of all elements with this key, only one exists at a time. When it goes, the next takes over.
 * @attribute {text} jn-singleton The key.
 */
export class Singleton extends Directive<string[]> {
  static readonly selector = '[jn-singleton]';
  static readonly priority = 599.8;
  static readonly terminal = true;
  static readonly transclude = 'element';

  static prepare(element: HTMLElement): string[] {
    return assignedNames(element);
  }

  private key = '';
  private view?: View;
  private leave?: Undo;
  // After the digest, since the next element in the queue may be destroyed in the same digest.
  private readonly takeOver = this.perDigest(() => this.showIfFirst());

  $onInit(): void {
    // Being terminal, this directive gets no interpolation from AngularJS.
    const key = this.inject('$interpolate')(this.attrs.jnSingleton as string);
    this.watch(key, (text: string) => this.join(text));
  }

  private join(key: string): void {
    this.view?.destroy();
    this.view = undefined;
    this.leave?.();
    this.key = key;
    this.leave = queues.join(this, key, () => queues.of(this.injector, key).at(0)?.takeOver());
    this.showIfFirst();
  }

  private showIfFirst(): void {
    if (queues.of(this.injector, this.key)[0] !== this) return;
    this.view ??= this.stamp(this.content(), {
      after: this.element,
      beforeLink: (scope) => writeThrough(scope, this.prepared),
    });
  }
}
