import angular from 'angular';
import { Config, type Settings } from './config';
import { Directive } from './directive';
import { isObject } from './errors';
import type { Bindings } from './definition';

/** Overrides options and texts for this element and everything inside it. */
export class Defaults extends Directive {
  static readonly selector = '[jn-defaults]';
  static readonly priority = 550;
  static readonly bindings = { settings: '&jnDefaults' } satisfies Bindings<Defaults>;

  /** Options by feature, such as `{tabs: {vertical: true}}`. */
  settings!: () => Settings | undefined;

  constructor() {
    super();
    const above = this.config;
    const layer = new Config(above);
    this.onDestroy(above.onChange(() => layer.changed()));
    angular.element(this.element).data('$jnConfig', layer);
    this.layer = layer;
  }

  private readonly layer: Config;

  $onInit(): void {
    const expression = this.parse('jnDefaults');
    const update = (): void => this.layer.replace(this.settings());
    if (expression.literal) this.watch(expression, update);
    else this.watchCollection(() => leaves(this.settings()), update);
    this.attempt(update);
  }
}

/** Settings are two levels deep, so this list changes whenever they do, in place or not. */
function leaves(settings: Settings | undefined): unknown[] {
  return Object.entries(settings ?? {}).flatMap(([name, value]): unknown[] =>
    isObject(value) ? [name, ...Object.entries(value).flat()] : [name, value],
  );
}
