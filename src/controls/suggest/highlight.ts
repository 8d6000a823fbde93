import { type Bindings, Directive } from '../../core';
import { create } from '../../core/helpers/dom';
import { toText } from '../../core/text';
import { findFolded } from '../../interaction/fold';

/** Shows text in an element, with the part that matches in a `<mark>`. */
export function highlight(element: Element, text: string, query: string): void {
  const [start, end] = findFolded(text, query) ?? [];
  if (start === undefined) element.textContent = text;
  else
    element.replaceChildren(
      text.slice(0, start),
      create('mark', { class: 'jn-mark' }, text.slice(start, end)),
      text.slice(end),
    );
}

/** Shows text with the part that matches a query marked, ignoring case and accents. */
export class Highlight extends Directive {
  static readonly selector = '[jn-highlight]';
  static readonly bindings = {
    text: '&jnHighlight',
    query: '&?jnHighlightQuery',
  } satisfies Bindings<Highlight>;

  /** The text. */
  text!: () => unknown;
  /** What to mark; by default `$query`, as in a suggestion's template. */
  query?: () => unknown;

  $onInit(): void {
    const read = (): string[] =>
      [this.text(), this.query ? this.query() : this.scope.$eval('$query')].map(toText);
    this.watchCollection<string[]>(read, ([text, query]) => highlight(this.element, text, query));
  }
}
