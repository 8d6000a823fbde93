import { create } from '../../core/helpers/dom';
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
