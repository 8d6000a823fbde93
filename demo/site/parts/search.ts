import { find } from '../find';
import type { Entry } from '../site';
import template from './search.html';
import { SiteDirective } from './site-directive';

/** Finds pages and examples as one types. Arrow keys walk the results; Enter opens the first. */
export class Search extends SiteDirective {
  static readonly selector = 'site-search';
  static readonly template = template;

  query = '';
  results: Entry[] = [];

  $onInit(): void {
    this.listen(this.element, 'keydown', (event) => this.onKey(event));
    this.listen(this.element, 'focusout', ({ relatedTarget }) => {
      if (!this.element.contains(relatedTarget as Node | null)) this.search('');
    });
  }

  search(query: string): void {
    this.query = query;
    this.results = find(this.site.features, query);
  }

  private onKey(event: KeyboardEvent): void {
    const stops = [...this.element.querySelectorAll<HTMLElement>('input, a')];
    const index = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'ArrowDown') stops[(index + 1) % stops.length].focus();
    else if (event.key === 'ArrowUp') stops.at(index - 1)?.focus();
    else if (event.key === 'Enter' && index === 0) stops.at(1)?.click();
    else if (event.key === 'Escape') {
      stops[0].focus();
      this.search('');
    } else return;
    event.preventDefault();
  }
}
