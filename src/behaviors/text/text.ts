import angular from 'angular';
import { type Bindings, Directive } from '../../core';

/** Hands over its element's text after interpolation, and again when that changes. */
export class TextReader extends Directive {
  static readonly selector = '[jn-text]';
  static readonly bindings = { rework: '&jnText' } satisfies Bindings<TextReader>;

  /** Called with `$text`. If it gives a string, that shows in place of the content. */
  rework!: (locals: { $text: string }) => unknown;

  private readonly replacement = new Text();
  // The content stays in the digest while it is off the page, so that its changes are still seen.
  // `inheritedData` follows `host`, so content that links there still finds its parents.
  private readonly detachedContent = Object.assign(new DocumentFragment(), { host: this.element });
  private lastReported?: string;

  $postLink(): void {
    this.onDestroy(() => this.removeDetachedContent());
    // After the digest, when the content's own watchers have updated its text.
    const report = this.perDigest(() => this.report());
    this.watch(() => this.read(), report);
    this.watch(() => this.isReplaced, report);
  }

  /** False again once `ng-bind` has written over the result. */
  private get isReplaced(): boolean {
    return !!this.replacement.parentNode;
  }

  private read(): string {
    return (this.isReplaced ? this.detachedContent : this.element).textContent.trim();
  }

  private report(): void {
    const { element, replacement, detachedContent } = this;
    if (!this.isReplaced && detachedContent.firstChild) {
      this.removeDetachedContent();
      this.lastReported = undefined;
    }
    // The markup's line breaks and indentation are not part of what a person reads.
    const keepsSpace = /pre|break/.test(getComputedStyle(element).whiteSpace);
    const $text = keepsSpace ? this.read() : this.read().replace(/[ \t\r\n]+/g, ' ');
    if ($text === this.lastReported) return;
    this.lastReported = $text;
    const result = this.rework({ $text });
    const replaces = typeof result === 'string' && result !== $text;
    replacement.data = replaces ? result : '';
    if (replaces === this.isReplaced) return;
    if (replaces) {
      detachedContent.append(...element.childNodes);
      // With the comment beside it, a browser cannot reuse our text node for the text of `ng-bind`.
      element.replaceChildren(replacement, new Comment());
    } else {
      element.replaceChildren(detachedContent);
    }
  }

  private removeDetachedContent(): void {
    angular.element([...this.detachedContent.childNodes] as HTMLElement[]).remove();
  }
}
