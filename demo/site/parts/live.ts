import { type Bindings, Directive } from 'ng-joinery';
import { bootstrap } from '../bootstrap';

/** The script of the page's feature defines this. */
declare const siteExamples: Record<string, { module: string; markup: string }>;

/** Runs an example as an application of its own, so that its providers affect no other. */
export class Live extends Directive {
  static readonly selector = 'site-live';
  static readonly bindings = { name: '@' } satisfies Bindings<Live>;

  name!: string;

  $postLink(): void {
    const { module, markup } = siteExamples[this.name];
    const root = this.element.appendChild(document.createElement('div'));
    root.className = 'site-example';
    root.innerHTML = markup;
    const injector = bootstrap(root, module);
    this.onDestroy(() => injector.get('$rootScope').$destroy());
  }
}
