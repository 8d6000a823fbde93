import angular from 'angular';

/** Brings a heading's markup to its place in a template, whichever of the two links first. */
export class Heading {
  /** Holds the markup until the template has named a place. */
  private holder: ParentNode = document.createDocumentFragment();
  /** What the place shows without markup: the text of the `heading` attribute. */
  private fallback: Node[] = [];
  private hasMarkup = false;

  setPlace(place: Element): void {
    this.fallback = [...place.childNodes];
    if (this.hasMarkup) place.replaceChildren(...this.holder.childNodes);
    this.holder = place;
  }

  setMarkup(nodes: readonly Node[]): void {
    this.removeMarkup();
    this.hasMarkup = true;
    this.holder.replaceChildren(...nodes);
  }

  holds(node: Node | undefined): boolean {
    return node?.parentNode === this.holder;
  }

  removeMarkup(): void {
    if (!this.hasMarkup) return;
    this.hasMarkup = false;
    for (const child of [...this.holder.children]) angular.element(child).remove();
    this.holder.replaceChildren(...this.fallback);
  }
}

/** A selector for a directive as an element or an attribute, in each of its usual spellings. */
export function directiveSelector(name: string): string {
  const spellings = [name, `data-${name}`, `x-${name}`, name.replace('-', '\\:')];
  return spellings.map((spelling) => `${spelling}, [${spelling}]`).join(', ');
}
