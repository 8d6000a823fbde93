import { type Bindings, Directive, type Options, type Undo, type View } from '../../core';
import { sendAway } from './absence';

export const keepAliveOptions: Options<{ max: number }> = { name: 'keepAlive', defaults: { max: 10 } };

interface Kept {
  readonly view: View;
  bringBack?: Undo;
}

/**
 * Keeps one copy of its element for each key, and shows that of the current key.
 * @markup content Sees its key as `$key`.
 */
export class KeepAlive extends Directive {
  static readonly selector = '[jn-keep-alive]';
  static readonly priority = 599.6;
  static readonly terminal = true;
  static readonly transclude = 'element';
  static readonly bindings = { key: '&jnKeepAlive', max: '&?jnKeepAliveMax' } satisfies Bindings<KeepAlive>;

  /** Which copy shows. With `null`, `undefined`, `false` or `''`, none does. */
  key!: () => unknown;
  /** How many copies to keep, the current one included. The least recently shown goes first. */
  max?: () => number;

  /** From least to most recently shown. */
  private readonly kept = new Map<unknown, Kept>();
  private current?: Kept;

  $onInit(): void {
    this.watch(this.parse('jnKeepAlive'), (key) => this.show(key));
  }

  private show($key: unknown): void {
    const { kept, current, element } = this;
    if (current) current.bringBack = sendAway(current.view, element);
    this.current = undefined;
    if ($key == null || $key === '' || $key === false) return;
    const next = kept.get($key) ?? {
      view: this.stamp(this.content(), { after: element, locals: { $key }, repeated: true }),
    };
    next.bringBack?.();
    kept.delete($key);
    kept.set($key, (this.current = next));
    const max = Math.max(1, Number(this.max?.()) || this.options(keepAliveOptions).max);
    for (const [key, { view }] of kept) {
      if (kept.size <= max) break;
      kept.delete(key);
      view.destroy();
    }
  }
}
