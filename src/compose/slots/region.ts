import type { Lifetime, Locals, Markup, View } from '../../core/kit';
import { setText } from '../../core/helpers/dom';

/** A part of a widget that shows the caller's markup if there is any, and else a text. */
export class Region {
  private markup?: Markup;
  private view?: View;

  constructor(
    private readonly owner: Lifetime,
    readonly element: HTMLElement,
  ) {}

  show(content: Markup | string, locals: Locals = {}, repeated = false): void {
    if (content === this.markup) return this.view?.setLocals(locals);
    this.view?.destroy();
    this.markup = this.view = undefined;
    if (typeof content === 'string') return setText(this.element, content);
    this.element.replaceChildren();
    this.markup = content;
    this.view = this.owner.stamp(content, { into: this.element, locals, repeated });
  }
}
