import { create } from '../../core/helpers/dom';
import { toText } from '../../core/text';
import type { Injector } from '../../core/types';
import type { Sce } from '../shared/sce';

/** The `uibTypeaheadHighlight` filter. It gives HTML in which the label is text, and each match is in `<strong>`. */
export function highlightFilter($sce: Sce, $injector: Injector) {
  // With ngSanitize, `ng-bind-html` takes a string, and applications pass that string on to other filters.
  const givesString = $injector.has('$sanitize');

  return (label: unknown, query?: unknown): unknown => {
    // The content of a template is inert: it loads no image and runs no handler.
    const template = create('template');
    const isTrusted = $sce.valueOf(label) !== label;
    if (isTrusted) template.innerHTML = $sce.getTrustedHtml(label) as string;
    else template.content.append(toText(label));
    if (query) emphasize(template.content, toText(query));
    return givesString ? template.innerHTML : $sce.trustAsHtml(template.innerHTML);
  };
}

function emphasize(parent: Node, query: string): void {
  for (const node of [...parent.childNodes]) {
    if (node instanceof Text) {
      // Splitting by a group keeps the matches, at the odd places.
      const parts = node.data.split(new RegExp(`(${query.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')})`, 'i'));
      node.replaceWith(...parts.map((part, index) => (index % 2 ? create('strong', {}, part) : part)));
    } else {
      emphasize(node, query);
    }
  }
}
