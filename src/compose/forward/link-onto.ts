import angular from 'angular';
import type { Scope } from '../../core';

/**
 * Links compiled markup to an element that is in the document already, in place of the copy that AngularJS makes.
 * That lets directives be added to a live element, and still be compiled only once.
 */
export function linkOnto(
  link: angular.ITemplateLinkingFunction,
  element: Element,
  scope: Scope,
  /** Takes what it needs from the copy, and gives the element to link. */
  adopt: (copy: HTMLElement) => Element,
  transclude?: angular.ITranscludeFunction,
): void {
  const attach = (nodes?: JQLite): void => {
    const list = nodes as unknown as Node[];
    // A directive such as ng-include has turned the copy into a comment.
    if (!(list[0] instanceof Element)) return element.replaceWith(list[0]);
    list[0] = adopt(list[0] as HTMLElement);
    if (list[0] === element) return;
    element.before(list[0]);
    angular.element(element).remove();
  };
  link(scope, attach, { parentBoundTranscludeFn: transclude });
}

/** Copies attributes over. Classes add up. */
export function copyAttributes(from: Element, to: Element): void {
  for (const attribute of from.attributes) {
    if (attribute.name === 'class') to.classList.add(...from.classList);
    else to.setAttributeNode(attribute.cloneNode() as Attr);
  }
}
