import type angular from 'angular';

/** The link has no `href`, since an option must hold nothing that takes the focus. */
export const MATCH_TEMPLATE = `<a ng-attr-title="{{match.label}}" ng-bind-html="match.label | uibTypeaheadHighlight:query"></a>`;

/** `uib-typeahead-match`: replaces itself with the match template, as Bootstrap styles only a link right inside an item. */
export function matchDirective(
  $templateRequest: angular.ITemplateRequestService,
  $compile: angular.ICompileService,
): angular.IDirective {
  const linkByHtml = new Map<string, angular.ITemplateLinkingFunction>();
  return {
    scope: { index: '<', match: '<', query: '<' },
    link(scope, element, attrs) {
      const url = scope.$parent.$eval(attrs.templateUrl as string) as string | undefined;
      let isDestroyed = false;
      scope.$on('$destroy', () => (isDestroyed = true));
      void $templateRequest(url || 'uib/template/typeahead/typeahead-match.html').then((html) => {
        if (isDestroyed) return;
        const link = linkByHtml.get(html) ?? $compile(html.trim());
        linkByHtml.set(html, link);
        link(scope, (clone) => element.replaceWith(clone!));
      });
    },
  };
}
