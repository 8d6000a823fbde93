import type angular from 'angular';
import { type Injector, JoineryError, type Scope } from '../../core';
import { kebabCase, normalize } from '../../core/names';
import { assignedNames, childScope, writeThrough } from '../../core/scopes';
import { definitionsOf } from '../dynamic/target';
import { copyAttributes, linkOnto } from './link-onto';

/** What a directive does to its own element before anything on it links. */
export interface HostChanges {
  readonly forward?: readonly string[];
  readonly hostDirectives?: Readonly<Record<string, string>>;
}

/** The caller's attributes that a wrapper passes on, and the scope that they were written in. */
export interface Forwarded {
  readonly attributes: readonly Attr[];
  readonly scope: Scope;
}

export const FORWARDED = '$jnForwarded';

/** Below ng-if and the other directives that stamp an element, and above all that work on it. */
const PRIORITY = 590;

type Definition = angular.IDirective & { changes?: HostChanges };

/** Gives a registered directive or plain component `forward` and `hostDirectives`. */
export function extendHost(
  module: angular.IModule,
  name: string,
  changes: HostChanges,
  restrict = 'E',
): angular.IModule {
  const define = (injector: Injector): Definition => ({
    restrict,
    changes,
    priority: PRIORITY,
    // AngularJS has listed the element's directives by now, so only compiling it again can change them.
    terminal: true,
    compile: (element: JQLite, attrs: angular.IAttributes) => {
      if (attrs.$$hostChanged) return undefined;
      attrs.$$hostChanged = true;
      return recompile(element[0], injector);
    },
  });
  return module.directive(name, ['$injector', define]);
}

function recompile(original: Element, injector: Injector): angular.IDirectiveLinkFn {
  const copy = original.cloneNode(true) as Element;
  const { attributes, host } = applyChanges(copy, injector);
  const names = [copy.localName, ...copy.getAttributeNames()].map(normalize);
  const urls = names
    .flatMap((name) => definitionsOf(name, injector))
    .flatMap(({ templateUrl }) => (typeof templateUrl === 'string' ? templateUrl : []));
  const assigned = host ? assignedNames(copy) : [];
  original.replaceChildren();
  for (const { name } of attributes) original.removeAttribute(name);
  const link = injector.get('$compile')(copy, undefined, PRIORITY);
  // Until its template is here, AngularJS would replace the element, which an ng-repeat on it would not survive.
  let loading: PromiseLike<unknown> | undefined = urls.length
    ? injector
        .get('$q')
        .all(urls.map((url) => injector.get('$templateRequest')(url, true)))
        .then(
          () => (loading = undefined),
          () => undefined,
        )
    : undefined;

  return (outerScope, element, _attrs, _controllers, transclude) => {
    const start = (): void => {
      const scope = host ? childScope(outerScope) : outerScope;
      if (host) {
        writeThrough(scope, assigned);
        Object.defineProperty(scope, '$host', { get: (): unknown => element.data(`$${host}Controller`) });
      }
      element.data(FORWARDED, { attributes, scope: outerScope } satisfies Forwarded);
      const adopt = (clone: Element): void => {
        copyAttributes(clone, element[0]);
        element[0].replaceChildren(...clone.childNodes);
      };
      linkOnto(link, element[0], scope, adopt, transclude);
    };
    if (!loading) return start();
    const cancel = outerScope.$on('$destroy', () => (isGone = true));
    let isGone = false;
    void loading.then(() => {
      cancel();
      if (!isGone) start();
    });
  };
}

/** Follows host directives that have host directives of their own. An attribute that the caller wrote wins. */
function applyChanges(element: Element, injector: Injector): { attributes: Attr[]; host?: string } {
  const written = [...element.attributes];
  const names = new Set([element.localName, ...element.getAttributeNames()].map(normalize));
  const forwarded = new Set<string>();
  let host: string | undefined;
  for (const name of names) {
    for (const { changes } of definitionsOf(name, injector) as Definition[]) {
      for (const attribute of changes?.forward ?? []) forwarded.add(normalize(attribute));
      for (const [attribute, value] of Object.entries(changes?.hostDirectives ?? {})) {
        const added = normalize(attribute);
        if (names.has(added)) continue;
        if (definitionsOf(added, injector).some(({ priority = 0 }) => priority > PRIORITY)) {
          const problem = `${kebabCase(name)} cannot add ${attribute}, which stamps or removes its element. Let the caller write it.`;
          throw new JoineryError('bad-host-directive', problem, element);
        }
        names.add(added);
        element.setAttribute(kebabCase(attribute), value);
        if (value.includes('$host')) host ??= name;
      }
    }
  }
  const isForwarded = ({ name }: Attr): boolean =>
    forwarded.has(normalize(name.replace(/^(data-)?ng-attr-/, '')));
  return {
    host,
    attributes: written.filter(isForwarded).map((attribute) => element.removeAttributeNode(attribute)),
  };
}
