import type angular from 'angular';
import { Directive, type Injector } from '../../core/kit';
import { normalize } from '../../core/helpers/names';
import { definitionsOf, priorityOf } from '../../core/helpers/definitions';

export const PRIORITY = 598;

/**
 * Copies the element as its author wrote it, without the attributes whose directives have already run, such as `ng-repeat`.
 * What is left of the original only serves to fetch the surrounding transclusion.
 */
export function takeSource(element: Element, injector: Injector): Element {
  const source = element.cloneNode(true) as Element;
  for (const { name } of [...element.attributes]) {
    const directive = normalize(name).replace(/^(ng\w+)Start$/, '$1');
    // A `replace: true` directive has put its own attribute on the root of its template.
    const hasReplaced = definitionsOf(directive, injector).some(({ replace }) => replace);
    const isDone = hasReplaced || priorityOf(directive, injector) >= PRIORITY;
    if (isDone || directive === 'jnBindings' || directive === 'jnAllow') source.removeAttribute(name);
    else element.removeAttribute(name);
  }
  element.replaceChildren();
  element.setAttribute('jn-dynamic-probe', '');
  return source;
}

/**
 * AngularJS hides the outer transclusion from a directive that has its own, but not from its content.
 * @internal
 */
export class TransclusionProbe extends Directive {
  static readonly selector = '[jn-dynamic-probe]';
  static readonly priority = PRIORITY - 1;
  static readonly terminal = true;

  $onInit(): void {
    Object.assign(this.scope, { $jnOuterTransclude: this.host.transclude });
  }
}

export function outerTransclusion(owner: Directive): angular.ITranscludeFunction | undefined {
  const probe = owner.stamp(owner.content(), { after: owner.element });
  const { $jnOuterTransclude } = probe.scope as { $jnOuterTransclude?: angular.ITranscludeFunction };
  probe.destroy();
  return $jnOuterTransclude;
}
