import angular from 'angular';
import joinery, { register } from 'ng-joinery';
import { bootstrap } from './bootstrap';
import { AlonePage, FeaturePage, HomePage, HowPage, MissingPage } from './pages/pages';
import { Code } from './parts/code';
import { Frame } from './parts/frame';
import { Live } from './parts/live';
import { Prose } from './parts/prose';
import { Search } from './parts/search';
import { restoreTheme, ThemeSwitch } from './parts/theme';
import { type Feature, type Route, type Runnable, Site } from './site';

const module = angular.module('site', [joinery]);
register(module, Frame, Search, ThemeSwitch, Code, Live, Prose);
register(module, HomePage, HowPage, FeaturePage, AlonePage, MissingPage);

/** Called from the document's head, so that the theme is set before the first paint. */
export function start(features: Feature[], runnables: Record<string, Runnable>): void {
  restoreTheme();
  document.addEventListener('DOMContentLoaded', () => {
    const { body } = document;
    const route = JSON.parse(body.dataset.route ?? '') as Route;
    const root = body.appendChild(document.createElement('div'));
    root.append(document.createElement(route.page === 'alone' ? 'alone-page' : 'site-frame'));
    bootstrap(root, module.value('site', new Site(features, runnables, route)).name);
    setTimeout(() => {
      document.getElementById(location.hash.slice(1))?.scrollIntoView();
      body.dataset.ready = '';
    });
  });
}
