import { Directive } from 'ng-joinery';

/** Opens the navigation on a narrow screen. The stylesheet follows its `aria-expanded`. */
export class MenuButton extends Directive {
  static readonly selector = 'site-menu-button';
  static readonly template = `
    <button type="button" class="site-icon-button" aria-label="Menu" aria-controls="site-nav"
      aria-expanded="{{ $ctrl.open }}" ng-click="$ctrl.open = !$ctrl.open">
      <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M3 5h14M3 10h14M3 15h14" /></svg>
    </button>`;

  open = false;
}

/** Not by `scrollIntoView`, which would also make Tab start from there. */
export function revealCurrentPage(): void {
  const nav = document.getElementById('site-nav');
  const link = nav?.querySelector<HTMLElement>('[aria-current]');
  if (nav && link) nav.scrollTop = link.offsetTop - nav.clientHeight / 2;
}
