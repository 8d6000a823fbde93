// Runs in the document's head, so that the theme is set before the first paint.
import angular from 'angular';
import joinery, { register } from 'ng-joinery';
import { bootstrap } from './bootstrap';
import { copyOnClick } from './parts/copy';
import { Live } from './parts/live';
import { MenuButton, revealCurrentPage } from './parts/navigation';
import { Search } from './parts/search';
import { restoreTheme, ThemeSwitch } from './parts/theme';

const module = angular.module('site', [joinery]);
register(module, MenuButton, Search, ThemeSwitch, Live);

restoreTheme();
document.addEventListener('click', copyOnClick);
document.addEventListener('DOMContentLoaded', () => {
  // AngularJS gets only these elements, so it never reads the manual's text as a template.
  for (const root of document.querySelectorAll<HTMLElement>('[data-site-app]')) bootstrap(root, module.name);
  revealCurrentPage();
  setTimeout(() => {
    // The examples have pushed the anchor down since the browser scrolled to it.
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
    document.body.dataset.ready = '';
  });
});
