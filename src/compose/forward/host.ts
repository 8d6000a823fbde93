import type angular from 'angular';
import { type Injector, JoineryError } from '../../core';
import { kebabCase, normalize } from '../../core/names';
import { assignedNames, childScope, writeThrough } from '../../core/scopes';
import { definitionsOf } from '../../core/definition';
import { FORWARDED, Forwarded, targetName } from './forwarded';
import { copyAttributes, linkOnto } from './link-onto';

/** What a directive does to its own element before anything on it links. */
export interface HostChanges {
  readonly forward?: readonly string[];
  readonly hostDirectives?: Readonly<Record<string, string>>;
}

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
  const written = [...copy.attributes];
  const { forwarded, hosts } = addHostDirectives(copy, injector);
  const attributes = written
    .filter((attribute) => forwarded.has(targetName(attribute)))
    .map((attribute) => copy.removeAttributeNode(attribute));
  const names = [copy.localName, ...copy.getAttributeNames()].map(normalize);
  const urls = names
    .flatMap((name) => definitionsOf(name, injector))
    .flatMap(({ templateUrl }) => (typeof templateUrl === 'string' ? templateUrl : []));
  const assigned = hosts.size ? assignedNames(copy) : [];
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
      const scope = hosts.size ? childScope(outerScope) : outerScope;
      writeThrough(scope, assigned);
      for (const host of hosts) {
        Object.defineProperty(scope, `$host_${host}`, {
          get: (): unknown => element.data(`$${host}Controller`),
        });
      }
      if (forwarded.size) element.data(FORWARDED, new Forwarded(forwarded, attributes, outerScope));
      const adopt = (clone: Element): void => {
        copyAttributes(clone, element[0]);
        element[0].replaceChildren(...clone.childNodes);
      };
      linkOnto(link, element[0], scope, adopt, transclude);
    };
    if (!loading) return start();
    let isGone = false;
    const cancel = outerScope.$on('$destroy', () => (isGone = true));
    void loading.then(() => {
      cancel();
      if (!isGone) start();
    });
  };
}

/** Follows host directives that have host directives of their own. An attribute that the caller wrote wins. */
function addHostDirectives(element: Element, injector: Injector): Record<'forwarded' | 'hosts', Set<string>> {
  const names = new Set([element.localName, ...element.getAttributeNames()].map(normalize));
  const forwarded = new Set<string>();
  const hosts = new Set<string>();
  for (const name of names) {
    for (const { changes } of definitionsOf(name, injector) as Definition[]) {
      for (const attribute of changes?.forward ?? []) forwarded.add(normalize(attribute));
      for (const [attribute, value] of Object.entries(changes?.hostDirectives ?? {})) {
        const added = normalize(attribute);
        if (names.has(added) && added !== 'class') continue;
        if (definitionsOf(added, injector).some(({ priority = 0 }) => priority > PRIORITY)) {
          const problem = `${kebabCase(name)} cannot add ${attribute}, which stamps or removes its element. Let the caller write it.`;
          throw new JoineryError('bad-host-directive', problem, element);
        }
        names.add(added);
        // Each directive of a chain has its own `$host`.
        const text = value.replace(/\$host\b/g, () => `$host_${name}`);
        if (text !== value) hosts.add(name);
        if (added === 'class') element.setAttribute(added, `${element.classList.value} ${text}`);
        else element.setAttribute(kebabCase(attribute), text);
      }
    }
  }
  return { forwarded, hosts };
}
