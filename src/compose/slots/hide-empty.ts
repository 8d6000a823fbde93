import { Directive, type Requires } from '../../core/kit';
import { templateScope } from '../../core/scopes';
import type { Placeholder } from './placeholder';

/**
 * Hides its element while the slots and outlets inside it show nothing.
 * @attribute {marker} jn-hide-empty Takes no value.
 */
export class HideEmpty extends Directive {
  static readonly selector = '[jn-hide-empty]';
  static readonly require = { outer: '?^^jnHideEmpty' } satisfies Requires<HideEmpty>;

  readonly outer?: HideEmpty;

  private readonly placeholders = new Set<Placeholder>();

  $postLink(): void {
    this.update();
  }

  add(placeholder: Placeholder): void {
    this.outer?.add(placeholder);
    // The slots of other components inside this element are their own business.
    if (templateScope(placeholder.scope) !== templateScope(this.scope)) return;
    this.placeholders.add(placeholder);
    placeholder.onDestroy(() => {
      this.placeholders.delete(placeholder);
      this.update();
    });
  }

  update(): void {
    this.element.toggleAttribute(
      'hidden',
      [...this.placeholders].every(({ showsNothing }) => showsNothing),
    );
    this.outer?.update();
  }
}
