import type { Lifetime, Locals, Markup, Scope, View } from '../core';
import { toText } from '../core/text';
import { sameValue } from './snapshot';

/** Shows one value in a reusable row: as text with no watcher, or through the caller's markup. */
export class Cell {
  private view?: View;
  private markup?: Markup;
  private text = '';

  constructor(
    private readonly owner: Lifetime,
    private readonly parentScope: Scope,
    readonly element: HTMLElement,
  ) {}

  showText(value: unknown): void {
    if (this.view) this.clear();
    const text = typeof value === 'string' ? value : toText(value);
    if (text === this.text) return;
    this.text = text;
    this.element.textContent = text;
  }

  /** Returns whether a local changed, in which case the digest must go round again. */
  showMarkup(markup: Markup, locals: Locals): boolean {
    if (markup !== this.markup) {
      this.showText('');
      this.markup = markup;
      this.view = this.owner.stamp(markup, {
        into: this.element,
        locals,
        parentScope: this.parentScope,
        repeated: true,
      });
      return true;
    }
    const scope = this.view?.scope as unknown as Locals;
    let changed = false;
    for (const name in locals) {
      if (sameValue(locals[name], scope[name]) && !isReplacedItem(name, locals, scope)) continue;
      scope[name] = locals[name];
      changed = true;
    }
    return changed;
  }

  /** The caller's markup is never reused: it may hold state, from typed text to a one-time binding. */
  clear(): void {
    this.view?.destroy();
    this.view = undefined;
    this.markup = undefined;
  }
}

/** An equal copy of `$value` is no change, but an equal copy of the item is: the markup may write to it. */
function isReplacedItem(name: string, locals: Locals, scope: Locals): boolean {
  return name !== '$value' && !Object.is(locals[name], scope[name]);
}
