import { Directive, type Requires, type Scope, type Undo } from '../../core/kit';
import { templateScope } from '../../core/helpers/scopes';
import { hasText } from './blank';

/** A slot or an outlet. */
export interface MaybeEmpty {
  readonly scope: Scope;
  readonly showsNothing: boolean;
  onDestroy(cleanup: () => void): Undo;
}

const TRANSCLUDED = '[ng-transclude], [data-ng-transclude], ng-transclude';
const PLACEHOLDER = /\s(data-)?jn-(slot|outlet)\b/;

/**
 * Hides its element while the slots and outlets inside it show nothing; without any, while its content has no text.
 * @attribute {marker} jn-hide-empty Takes no value.
 */
export class HideEmpty extends Directive<boolean> {
  static readonly selector = '[jn-hide-empty]';
  static readonly require = { outer: '?^^jnHideEmpty' } satisfies Requires<HideEmpty>;

  /** Whether it has slots or outlets, also under an `ng-if` that is false for now. */
  static prepare(element: HTMLElement): boolean {
    return PLACEHOLDER.test(element.outerHTML);
  }

  readonly outer?: HideEmpty;

  private readonly placeholders = new Set<MaybeEmpty>();

  $postLink(): void {
    this.update();
    if (this.prepared || this.placeholders.size) return;
    this.watch(
      () => this.isEmpty,
      () => this.update(),
    );
    // ng-hide's class, and under ngAnimate ng-if's removal, land after the digest.
    const observer = new MutationObserver(() => this.update());
    observer.observe(this.element, { childList: true, subtree: true, attributeFilter: ['class', 'hidden'] });
    this.onDestroy(() => observer.disconnect());
  }

  add(placeholder: MaybeEmpty): void {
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
    this.element.toggleAttribute('hidden', this.isEmpty);
    this.outer?.update();
  }

  private get isEmpty(): boolean {
    const { element, placeholders } = this;
    if (this.prepared || placeholders.size)
      return [...placeholders].every(({ showsNothing }) => showsNothing);
    // A caption beside the transcluded content, such as "Note:", is part of the wrapper.
    const transcluded = [...element.querySelectorAll(TRANSCLUDED)];
    return !(transcluded.length ? transcluded : [element]).some(hasText);
  }
}
