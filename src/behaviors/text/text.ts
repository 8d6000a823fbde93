import angular from 'angular';
import { type Bindings, Directive } from '../../core';

/** Hands over its element's text after interpolation, and again when that changes. */
export class TextReader extends Directive {
  static readonly selector = '[jn-text]';
  static readonly bindings = { rework: '&jnText' } satisfies Bindings<TextReader>;

  /** Called with `$text`. If it gives a string, that shows in place of the content. */
  rework!: (locals: { $text: string }) => unknown;

  private readonly reworked = new Text();
  // The content stays in the digest while it is off the page, so that its changes are still seen.
  // `inheritedData` follows `host`, so content that links there still finds its parents.
  private readonly parked = Object.assign(new DocumentFragment(), { host: this.element });
  private reported?: string;

  $postLink(): void {
    this.onDestroy(() => this.dropParked());
    // After the digest, when the content's own watchers have had their say.
    const report = this.perDigest(() => this.report());
    this.watch(() => this.read(), report);
    this.watch(() => this.isReworked, report);
  }

  /** False again once `ng-bind` has written over the result. */
  private get isReworked(): boolean {
    return !!this.reworked.parentNode;
  }

  private read(): string {
    return (this.isReworked ? this.parked : this.element).textContent.trim();
  }

  private report(): void {
    const { element, reworked, parked } = this;
    if (!this.isReworked && parked.firstChild) {
      this.dropParked();
      this.reported = undefined;
    }
    // The markup's line breaks and indentation are not part of what a person reads.
    const keepsSpace = /pre|break/.test(getComputedStyle(element).whiteSpace);
    const $text = keepsSpace ? this.read() : this.read().replace(/[ \t\r\n]+/g, ' ');
    if ($text === this.reported) return;
    this.reported = $text;
    const result = this.rework({ $text });
    const replaces = typeof result === 'string' && result !== $text;
    reworked.data = replaces ? result : '';
    if (replaces === this.isReworked) return;
    if (replaces) parked.append(...element.childNodes);
    // With the comment, a browser cannot reuse our node for the text of `ng-bind`.
    element.replaceChildren(...(replaces ? [reworked, new Comment()] : [parked]));
  }

  private dropParked(): void {
    angular.element([...this.parked.childNodes] as HTMLElement[]).remove();
  }
}
