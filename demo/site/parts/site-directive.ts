import { Directive } from 'ng-joinery';
import type { Site } from '../site';

/** A directive whose template reads the catalog as `$ctrl.site`. */
export abstract class SiteDirective extends Directive {
  readonly site = this.inject<Site>('site');
}
