import { Directive } from 'ng-joinery';

const KEY = 'joinery-theme';
const { dataset } = document.documentElement;

export function restoreTheme(): void {
  const saved = localStorage.getItem(KEY);
  if (saved) dataset.theme = saved;
}

/** Overrides the system's light or dark setting, and remembers the choice. */
export class ThemeSwitch extends Directive {
  static readonly selector = 'site-theme-switch';
  static readonly template = `
    <button type="button" class="site-icon-button" aria-label="Dark theme" title="Dark theme"
      aria-pressed="{{ $ctrl.dark }}" ng-click="$ctrl.toggle()">
      <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M17 12A7.500 7.500 0 1 1 8 3a6.500 6.500 0 0 0 9 9z" /></svg>
    </button>`;

  private readonly systemDark = matchMedia('(prefers-color-scheme: dark)');

  get dark(): boolean {
    return dataset.theme ? dataset.theme === 'dark' : this.systemDark.matches;
  }

  toggle(): void {
    dataset.theme = this.dark ? 'light' : 'dark';
    localStorage.setItem(KEY, dataset.theme);
  }
}
