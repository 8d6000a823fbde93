import { type Bindings, Directive } from '../../core';
import { toText } from '../../core/text';
import { highlight } from '../listbox/highlight';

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
