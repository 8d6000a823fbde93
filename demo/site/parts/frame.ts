import template from './frame.html';
import { SiteDirective } from './site-directive';

/** The header and navigation around a page. */
export class Frame extends SiteDirective {
  static readonly selector = 'site-frame';
  static readonly template = template;

  menuOpen = false;

  $postLink(): void {
    this.timeout(() =>
      this.element.querySelector('[aria-current=page]')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  current(isCurrent: boolean): 'page' | undefined {
    return isCurrent ? 'page' : undefined;
  }
}
