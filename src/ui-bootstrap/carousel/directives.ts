import type angular from 'angular';
import { setAttributes } from '../../core/helpers/dom';
import { rovingKeys } from '../../interaction/roving-focus';
import { addLastingClasses, templateUrlOr } from '../shared/host';
import { handleLegacyKey } from '../shared/keys';
import { type LegacyEvent, listen } from '../shared/layer';
import type { CarouselController, CarouselScope, Slide } from './carousel';

export function carouselDirective(): angular.IDirective {
  return {
    restrict: 'A',
    transclude: true,
    scope: { active: '=?', interval: '<?', noTransition: '<?', noPause: '<?', noWrap: '&' },
    controller: 'UibCarouselController',
    controllerAs: 'carousel',
    templateUrl: templateUrlOr('carousel/carousel.html'),
    link(scope, element, attrs, carousel) {
      addLastingClasses(element, attrs, 'carousel');
      if (!attrs.role) element.attr({ role: 'group', 'aria-roledescription': 'carousel' });
      pauseWhileInUse(scope as CarouselScope, element, carousel as CarouselController);
      listen(element, 'keydown', (event) => handleControlKey(element[0], event));
    },
  };
}

export function slideDirective(): angular.IDirective {
  return {
    restrict: 'A',
    require: '^uibCarousel',
    transclude: true,
    scope: { actual: '<?', index: '<?' },
    templateUrl: templateUrlOr('carousel/slide.html'),
    link(scope, element, attrs, controller) {
      const carousel = controller as CarouselController;
      addLastingClasses(element, attrs, 'item');
      if (!attrs.role) element.attr({ role: 'group', 'aria-roledescription': 'slide' });
      carousel.addSlide(scope as Slide, element);
      scope.$watch('index', () => carousel.scheduleUpdate());
      scope.$on('$destroy', () => carousel.removeSlide(scope as Slide));
    },
  };
}

/** In the stock template: marks the indicator of the slide that shows, with one watcher in place of three. */
export function indicatorDirective(): angular.IDirective {
  return {
    restrict: 'A',
    link(scope, element, attrs) {
      scope.$watch<boolean>(attrs.uibSlideIndicator as string, (isActive) => {
        element.toggleClass('active', isActive);
        setAttributes(element[0], { 'aria-selected': isActive, tabindex: isActive ? 0 : -1 });
      });
    },
  };
}

function pauseWhileInUse(scope: CarouselScope, element: JQLite, { autoplay }: CarouselController): void {
  listen(element, 'mouseenter', () => scope.pause());
  listen(element, 'mouseleave', () => scope.play());
  // Only the keyboard's focus counts: a click on an arrow must not stop the carousel for good.
  const hasKeyboardFocus = (): boolean => !!element[0].querySelector(':focus-visible');
  const update = (): void => autoplay.setPaused('focus', hasKeyboardFocus());
  listen(element, 'focusin focusout', () => scope.$evalAsync(update));
}

function handleControlKey(carousel: Element, event: LegacyEvent): void {
  const target = event.target as HTMLElement;
  if (target.closest('.carousel') !== carousel) return;
  const click = (): void => target.click();
  if (target.matches('a.carousel-control')) handleLegacyKey(event, { Space: click });
  if (!target.matches('.carousel-indicators > [role=tab]')) return;
  const indicators = [...target.parentElement!.children] as HTMLElement[];
  const moveTo = (indicator: HTMLElement): void => {
    indicator.focus();
    indicator.click();
  };
  handleLegacyKey(event, {
    ...rovingKeys(indicators, target, 'horizontal', moveTo),
    Space: click,
    Enter: click,
  });
}
