import type { IInterpolationFunction } from 'angular';
import { Directive, type Undo } from '../../core';
import { type Namespace, namespaceAt } from '../../core/namespace';

/** The id directives work in their constructors, which run before those of `ng-model` and the like. */
export abstract class IdDirective extends Directive {
  static readonly priority: number = 500;

  protected readonly namespace: Namespace = namespaceAt(this.scope, this.element);

  /** Calls `start` with an attribute's text now, and again if interpolation changes it. */
  protected follow(attribute: string, start: (text: string) => Undo | undefined): void {
    const source = (this.attrs[attribute] as string | undefined) ?? '';
    const interpolate = this.inject('$interpolate')(source, true) as IInterpolationFunction | undefined;
    let current: string | undefined;
    let stop: Undo | undefined;
    const restart = (text = ''): void => {
      if (text === current) return;
      current = text;
      stop?.();
      const undo = start(text);
      stop = undo && this.onDestroy(undo);
    };
    restart(interpolate ? interpolate(this.scope) : source);
    if (interpolate) this.attrs.$observe(attribute, restart);
  }
}
