import angular from 'angular';
import type { Animate } from '../shared/animate';
import { create } from '../../core/helpers/dom';
import type { OpenModal } from './types';

/** Bootstrap's `z-index` of a modal. Each further one is a step higher. */
export function zIndexOf({ index }: Pick<OpenModal, 'index'>): number {
  return 1050 + index * 10;
}

/** Does nothing itself. Applications decorate it, to give the backdrop a template or a listener. */
export function backdropDirective(): angular.IDirective {
  return { restrict: 'A', link: () => undefined };
}

/** The one backdrop that all modals share. It lies under the highest modal that wants one. */
export class Backdrop {
  private element?: JQLite;
  private scope?: angular.IScope;
  /** Those that still fade out, too. */
  private readonly inPage = new Set<JQLite>();

  constructor(
    private readonly $animate: Animate,
    private readonly $compile: angular.ICompileService,
    private readonly $rootScope: angular.IScope,
  ) {
    $rootScope.$on('$destroy', () => this.inPage.forEach((element) => element.remove()));
  }

  placeUnder(modal: OpenModal | undefined): void {
    if (!modal) return this.remove();
    this.element ??= this.insert(modal);
    // Above the modal that is a step lower.
    this.element[0].style.zIndex = String(zIndexOf(modal) - (modal.index ? 9 : 10));
  }

  private insert({ appendTo, backdropClass = '', animation }: OpenModal): JQLite {
    const element = angular.element(
      create('div', { 'uib-modal-backdrop': 'modal-backdrop', class: 'modal-backdrop' }),
    );
    element.addClass(backdropClass).toggleClass('fade', !!animation);
    this.inPage.add(element);
    this.scope = this.$rootScope.$new(true);
    this.$compile(element)(this.scope);
    void this.$animate.enter(element, appendTo);
    // A transition starts only from a style that the browser has worked out.
    if (animation) element[0].getBoundingClientRect();
    void this.$animate.addClass(element, 'in');
    return element;
  }

  private remove(): void {
    const { element, $animate } = this;
    this.element = undefined;
    if (!element) return;
    this.scope?.$destroy();
    const leave = (): void => void $animate.leave(element).then(() => this.inPage.delete(element));
    if (element.hasClass('fade')) void $animate.removeClass(element, 'in').then(leave);
    else leave();
  }
}
