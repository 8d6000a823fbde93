import { type Bindings, Directive } from 'ng-joinery';
import { bootstrap } from '../bootstrap';
import type { Runnable } from '../site';

/** Runs an example as an application of its own, so that its providers affect no other. */
export class Live extends Directive {
  static readonly selector = 'site-live';
  static readonly bindings = { runnable: '<' } satisfies Bindings<Live>;

  runnable!: Runnable;

  $postLink(): void {
    const root = this.element.appendChild(document.createElement('div'));
    root.className = 'site-example';
    root.innerHTML = this.runnable.sources[0].text;
    const injector = bootstrap(root, this.runnable.module);
    this.onDestroy(() => injector.get('$rootScope').$destroy());
  }
}
