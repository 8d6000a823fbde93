import type angular from 'angular';
import type { TooltipFactory } from './provider';

/** How the content is given: the end of the directive's name, the popup's bindings, and the attributes that show it. */
const VARIANTS = {
  '': { bindings: { content: '@' }, shownBy: 'ng-bind="content"' },
  Html: { bindings: { contentExp: '&' }, shownBy: 'ng-bind-html="contentExp()"' },
  Template: {
    bindings: { contentExp: '&', originScope: '&' },
    shownBy:
      'uib-tooltip-template-transclude="contentExp()" tooltip-template-transclude-scope="originScope()"',
  },
};

export type Variant = keyof typeof VARIANTS;

/** A tooltip or a popover. */
export interface Family {
  readonly name: 'Tooltip' | 'Popover';
  readonly defaultTrigger: string;
  /** Below `uib/template/`. */
  readonly templatePaths: Readonly<Record<Variant, string>>;
  markup(contentAttributes: string): string;
}

const variants = Object.keys(VARIANTS) as Variant[];

export function templatesOf(family: Family): Record<string, string> {
  return Object.fromEntries(
    variants.map((variant) => [family.templatePaths[variant], family.markup(VARIANTS[variant].shownBy)]),
  );
}

/** Adds the three directives of a family, such as `uib-tooltip-html`, and the popup of each. */
export function addDirectives(module: angular.IModule, family: Family): angular.IModule {
  for (const variant of variants) {
    const name = `uib${family.name}${variant}`;
    const directive = ($uibTooltip: TooltipFactory): angular.IDirective =>
      $uibTooltip(name, family.name.toLowerCase(), family.defaultTrigger, { useContentExp: variant !== '' });
    module.directive(name, ['$uibTooltip', directive]).directive(`${name}Popup`, () => ({
      restrict: 'A',
      scope: { uibTitle: '@', ...VARIANTS[variant].bindings },
      templateUrl: `uib/template/${family.templatePaths[variant]}`,
    }));
  }
  return module;
}
