import type angular from 'angular';
import { templateUrlOr } from '../shared/host';
import type { Attributes, Scope } from '../../core/types';
import type { Paging, PagingConfig } from './paging';

/**
 * The definition that `uib-pager` and `uib-pagination` share.
 * @param name The directive's name in lower case, without its prefix. It is also Bootstrap's class for the list.
 * @param texts The bindings for the links' texts.
 */
export function pagingDirective(
  name: 'pager' | 'pagination',
  texts: Record<string, '@'>,
  config: PagingConfig,
): angular.IDirective {
  const capitalized = name[0].toUpperCase() + name.slice(1);
  return {
    restrict: 'A',
    scope: { totalItems: '=', ngDisabled: '<', ...texts },
    require: [`uib${capitalized}`, '?ngModel'],
    controller: `Uib${capitalized}Controller`,
    controllerAs: name,
    templateUrl: templateUrlOr(`${name}/${name}.html`),
    link(_scope, element, _attrs, controllers) {
      const [paging, model] = controllers as [Paging, angular.INgModelController | null];
      element.addClass(name);
      if (model) paging.init(model, config);
    },
  };
}

/** Gives a function that reads an option once: from its attribute if there is one, else from `config`. */
export function optionReader(
  scope: Scope,
  attrs: Attributes,
  config: PagingConfig,
): (name: string) => unknown {
  return (name): unknown =>
    attrs[name] === undefined ? config[name] : scope.$parent.$eval(attrs[name] as string);
}
