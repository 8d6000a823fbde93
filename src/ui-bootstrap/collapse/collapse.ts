import type angular from 'angular';
import type { Animate } from '../shared/animate';
import type { AnimateCss, Runner } from '../shared/animate-css';

/** Opens and closes the element of a `uib-collapse`, with Bootstrap's classes. */
export class Collapse {
  private readonly dimension: 'width' | 'height';
  /** The state that the element is in, or is moving to. */
  private isOpen = false;
  /** Counts the changes, so that the promise of an `expanding` or `collapsing` that was overtaken is ignored. */
  private changes = 0;
  private animation?: Runner;

  constructor(
    private readonly scope: angular.IScope,
    private readonly element: JQLite,
    private readonly attrs: angular.IAttributes,
    private readonly $injector: angular.auto.IInjectorService,
  ) {
    this.dimension = 'horizontal' in attrs ? 'width' : 'height';
  }

  start(): void {
    const { scope, element } = this;
    const expression = this.attrs.uibCollapse as string;
    const hadCollapseClass = element.hasClass('collapse');
    if (!scope.$eval(expression)) this.rest(true);

    let isFirst = true;
    scope.$watch(expression, (isCollapsed) => {
      if (!isFirst) return this.change(!isCollapsed);
      isFirst = false;
      this.rest(!isCollapsed);
      if (!isCollapsed) return;
      // Applications' specs call `$animate.flush()` after drawing a closed accordion, which throws if nothing is pending.
      if (hadCollapseClass) void this.$injector.get<Animate>('$animate').removeClass(element, 'in');
      this.callHook('collapsed');
    });
    scope.$on('$destroy', () => {
      this.changes++;
      this.stopAnimation();
    });
  }

  private change(isOpen: boolean): void {
    const change = ++this.changes;
    if (isOpen === this.isOpen) return;
    const permission = this.$injector.get('$q').resolve(this.callHook(isOpen ? 'expanding' : 'collapsing'));
    permission.then(
      () => change === this.changes && this.animate(isOpen),
      () => undefined,
    );
  }

  private animate(isOpen: boolean): void {
    const { element, dimension } = this;
    const isWidth = dimension === 'width';
    const from = isWidth ? element[0].offsetWidth : element[0].offsetHeight;
    this.stopAnimation();
    this.isOpen = isOpen;
    // The size comes first, since `.collapsing` alone means a height of 0.
    element.css(dimension, `${from}px`).removeClass('collapse').addClass('collapsing');
    element.attr('aria-hidden', String(!isOpen));

    const fullSize = isWidth ? element[0].scrollWidth : element[0].scrollHeight;
    const options = isOpen
      ? { addClass: 'in', easing: 'ease', to: { [dimension]: `${fullSize}px` } }
      : { removeClass: 'in', to: { [dimension]: '0' } };
    const animation = this.$injector.get<AnimateCss>('$animateCss')(element, options).start();
    this.animation = animation;
    const finish = (): void => {
      if (this.animation !== animation) return;
      this.animation = undefined;
      this.rest(isOpen);
      this.callHook(isOpen ? 'expanded' : 'collapsed');
    };
    animation.then(finish, finish);
  }

  private stopAnimation(): void {
    this.animation?.end();
    this.animation = undefined;
  }

  private rest(isOpen: boolean): void {
    this.isOpen = isOpen;
    this.element
      .removeClass('collapsing')
      .addClass('collapse')
      .toggleClass('in', isOpen)
      .css(this.dimension, isOpen ? 'auto' : '0')
      .attr('aria-hidden', String(!isOpen));
  }

  private callHook(name: 'expanding' | 'expanded' | 'collapsing' | 'collapsed'): unknown {
    return this.scope.$eval(this.attrs[name] as string);
  }
}
