import { BaseLifetime } from './base-lifetime';
import { type Markup, View, type ViewOptions } from './view';

export type { ListenOptions } from './base-lifetime';

/** Owns listeners, watchers, timers and views, and ends them once, when its scope or its element goes. */
export class Lifetime extends BaseLifetime {
  // A subclass or a binding may use the name `anchor` for something else.
  readonly #anchor: Node | undefined = this.anchor?.[0];

  /** Creates a view of `markup`, which ends with this at the latest. */
  stamp(markup: Markup, options: ViewOptions): View {
    return new View(this, markup, options, this.#anchor);
  }
}
