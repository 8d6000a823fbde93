import {
  type Attributes,
  type Bindings,
  Directive,
  type Injector,
  takeContent,
  type Template,
  template,
} from '../../core';
import { assignedNames, writeThrough } from '../../core/scopes';

interface Content {
  readonly assigned: string[];
  readonly markup: Template;
}

/** Hands over its element's text after interpolation, and again when that changes. */
export class TextReader extends Directive<Content> {
  static readonly selector = '[jn-text]';
  static readonly bindings = { rework: '&jnText' } satisfies Bindings<TextReader>;

  static prepare(element: HTMLElement, _: Attributes, injector: Injector): Content {
    return { assigned: assignedNames(element), markup: template(injector, takeContent(element) ?? '') };
  }

  /** Called with `$text`. If it gives a string, that shows in place of the content. */
  rework!: (locals: { $text: string }) => unknown;

  $postLink(): void {
    const { element } = this;
    const { markup, assigned } = this.prepared;
    const view = this.stamp(markup(this.scope, this.host.transclude), {
      into: element,
      beforeLink: (scope) => writeThrough(scope, assigned),
    });
    const reworked = document.createTextNode('');
    const read = (): string =>
      view.nodes
        .map((node) => (node instanceof Comment ? '' : node.textContent))
        .join('')
        .trim();
    let reported: string | undefined;
    // After the digest, when the content's own watchers have had their say.
    const report = this.perDigest(() => {
      // The markup's line breaks and indentation are not part of what a person reads.
      const keepsSpace = /pre|break/.test(getComputedStyle(element).whiteSpace);
      const $text = keepsSpace ? read() : read().replace(/[ \t\r\n]+/g, ' ');
      if ($text === reported) return;
      reported = $text;
      const result = this.rework({ $text });
      const replaces = typeof result === 'string' && result !== $text;
      reworked.data = replaces ? result : '';
      if (replaces === !!reworked.parentNode) return;
      // The content stays in the digest while it is off the page, so that its changes are still seen.
      if (replaces) view.park();
      else view.move({ into: element });
      if (replaces) element.append(reworked);
      else reworked.remove();
    });
    this.watch(read, report);
  }
}
