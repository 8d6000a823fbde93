import type angular from 'angular';
import { type Attributes, type Injector, Lifetime, type Scope } from '../../core';
import { toNumber } from '../../core/text';
import type { Model } from '../models';

const LIMITS = { min: 'ngMin', max: 'ngMax', step: 'ngStep' } as const;
type Limit = keyof typeof LIMITS;

/**
 * AngularJS shows a slider's new value before its new bounds, and writes the value that the browser clamped to the model.
 * This holds the write back until the digest has settled, when the value and the bounds belong together.
 */
class RangeWithBoundLimits {
  private isAdjusting = false;
  private readonly setViewValue: Model['$setViewValue'];
  private readonly syncAfterDigest: () => void;

  /** Runs before AngularJS links the input. */
  constructor(
    lifetime: Lifetime,
    private readonly input: HTMLInputElement,
    private readonly attrs: Attributes,
    private readonly model: Model,
    private readonly limits: readonly Limit[],
  ) {
    this.setViewValue = model.$setViewValue.bind(model);
    this.syncAfterDigest = lifetime.perDigest(() => this.syncValue());
    model.$setViewValue = (value: unknown, trigger) => {
      if (!this.isAdjusting) this.setViewValue(value, trigger);
    };
    for (const name of limits)
      attrs.$observe(name, (limit: unknown) => {
        this.isAdjusting = true;
        // AngularJS leaves a slider's ends where they are for ng-min and ng-max.
        if (LIMITS[name] in attrs && limit != null) input.setAttribute(name, limit as string);
      });
  }

  /** Runs after AngularJS has linked the input, so that its observers lie between ours. */
  finishLinking(): void {
    const render = this.model.$render.bind(this.model);
    const endAdjusting = (): void => {
      this.isAdjusting = false;
      this.syncAfterDigest();
    };
    for (const name of this.limits) this.attrs.$observe(name, endAdjusting);
    this.model.$render = () => {
      this.isAdjusting = true;
      render();
      endAdjusting();
    };
  }

  private syncValue(): void {
    const { input, attrs } = this;
    const value = toNumber(this.model.$viewValue);
    input.value = Number.isNaN(value) ? '' : String(value);
    if (input.valueAsNumber === value) return;
    const isLoading = this.limits.some((name) => (attrs[name] ?? '') === '');
    const isOutside = value < toNumber(attrs.min) || value > toNumber(attrs.max);
    if (isOutside || !isLoading) this.setViewValue(input.value);
  }
}

/** A second `input` directive. It acts only on a slider whose `min`, `max` or `step` comes from the scope. */
export function keepRangeValue(injector: Injector): angular.IDirective {
  const ranges = new WeakMap<Model, RangeWithBoundLimits>();
  const $interpolate = injector.get('$interpolate');
  return {
    restrict: 'E',
    // Above AngularJS's own.
    priority: 2,
    require: '?ngModel',
    compile(_, templateAttrs: Attributes) {
      const limits = (Object.keys(LIMITS) as Limit[]).filter(
        (name) =>
          LIMITS[name] in templateAttrs ||
          (typeof templateAttrs[name] === 'string' && !!$interpolate(templateAttrs[name], true)),
      );
      if (!limits.length) return undefined;
      return {
        pre(scope: Scope, element: JQLite, attrs: Attributes, controller: unknown) {
          const model = controller as Model | null;
          if (!model || attrs.type !== 'range') return;
          const lifetime = new Lifetime(scope, injector, element);
          ranges.set(
            model,
            new RangeWithBoundLimits(lifetime, element[0] as HTMLInputElement, attrs, model, limits),
          );
        },
        post: (_scope, _element, _attrs, model) => ranges.get(model as Model)?.finishLinking(),
      };
    },
  };
}
keepRangeValue.$inject = ['$injector'];
