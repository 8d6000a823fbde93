import type angular from 'angular';
import type { Animate } from '../shared/animate';
import type { Sce } from '../shared/sce';

/** Shows the template at a URL in a popup, on a child of the scope of the element that the popup belongs to. */
export function templateTransclude(
  $animate: Animate,
  $compile: angular.ICompileService,
  $templateRequest: angular.ITemplateRequestService,
  $sce: Sce,
): angular.IDirective {
  const link: angular.IDirectiveLinkFn = (scope, element, attrs) => {
    const outerScope = scope.$eval(attrs.tooltipTemplateTranscludeScope as string) as angular.IScope;
    let wantedUrl: unknown;
    let contentScope: angular.IScope | undefined;

    const clear = (): void => {
      contentScope?.$destroy();
      contentScope = undefined;
      element.empty();
    };
    const show = (html: string, url: unknown): void => {
      clear();
      contentScope = outerScope.$new();
      $compile(html.trim())(contentScope, (clone) => void $animate.enter(clone!, element));
      contentScope.$emit('$includeContentLoaded', url);
    };
    const fail = (url: unknown): void => {
      clear();
      scope.$emit('$includeContentError', url);
    };

    const readUrl = (): unknown => scope.$eval(attrs.uibTooltipTemplateTransclude as string);
    // A filter that trusts the URL wraps it anew in each digest.
    scope.$watch(
      () => $sce.valueOf(readUrl()),
      () => {
        const url = readUrl();
        wantedUrl = url;
        if (!url) return clear();
        scope.$emit('$includeContentRequested', url);
        $templateRequest(url as string).then(
          (html) => url === wantedUrl && show(html, url),
          () => url === wantedUrl && fail(url),
        );
      },
    );
    scope.$on('$destroy', () => {
      wantedUrl = undefined;
      contentScope?.$destroy();
    });
  };
  return { link };
}
templateTransclude.$inject = ['$animate', '$compile', '$templateRequest', '$sce'];
