import type angular from 'angular';
import type { Animate } from '../shared/animate';
import { templateUrlOr } from '../shared/host';
import type { LegacyEvent } from '../shared/layer';

/** The key of the element data through which the directive finds its modal. */
export const WINDOW_DATA = 'uibModalWindow';

export interface WindowListener {
  onLinked(): void;
  onClick(event: LegacyEvent): void;
}

export const WINDOW_TEMPLATE = `<div class="modal-dialog" ng-class="size && 'modal-' + size"><div class="modal-content" uib-modal-transclude></div></div>`;

/** Puts the window's template around a modal's content. That template can read `size` and `index`, and call `close($event)`. */
export function windowDirective(): angular.IDirective {
  return {
    restrict: 'A',
    scope: { index: '@' },
    transclude: true,
    templateUrl: templateUrlOr('modal/window.html'),
    link(scope, element, attrs) {
      const listener = element.data(WINDOW_DATA) as WindowListener | undefined;
      const close = (event: LegacyEvent): void => listener?.onClick(event);
      Object.assign(scope, { size: attrs.size as unknown, close });
      element.addClass((attrs.windowTopClass as string | undefined) ?? '');
      // Applications replace this listener, after `element.off('click', scope.close)`.
      element.on('click', close);
      listener?.onLinked();
    },
  };
}

/** Like `ng-transclude`, but on the modal's own scope, so that the content's `ng-model` and forms reach its controller. */
export function transcludeDirective($animate: Animate): angular.IDirective {
  return {
    link(scope, element, _attrs, _controller, transclude) {
      transclude?.(scope.$parent, (content) => {
        element.empty();
        void $animate.enter(content!, element);
      });
    },
  };
}
transcludeDirective.$inject = ['$animate'];
