import type { IInterpolationFunction } from 'angular';
import { Directive, type Undo } from '../../core/kit';
import { type Namespace, namespaceAt } from '../../core/helpers/namespace';

/** The id directives work in their constructors, which run before anything on the element links. */
export abstract class IdDirective extends Directive {
  // Below ng-include and ng-message, which would leave it behind on a comment, and above components.
  static readonly priority: number = 0.9;

  protected readonly namespace: Namespace = namespaceAt(this.scope, this.element);

  /** Sets an attribute, for the element's other directives too. */
  protected write(attribute: string, value: string | undefined): void {
    const { attrs, element } = this;
    if (!value?.includes(this.inject('$interpolate').startSymbol())) return attrs.$set(attribute, value);
    // During linking, AngularJS would interpolate the braces in this value, so `attrs` gets it later.
    element.setAttribute(attribute, value);
    this.scope.$evalAsync(() => attrs.$set(attribute, element.getAttribute(attribute)));
  }

  /** Calls `start` with an attribute's text now, and again if interpolation changes it. */
  protected observeText(attribute: string, start: (text: string) => Undo | undefined): void {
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
