import { type Directive, fill } from '../core';
import { setAttributes } from '../core/helpers/dom';
import { collectionOptions } from './options';

const NAME_ATTRIBUTES = ['aria-label', 'aria-labelledby', 'aria-describedby'];

/** The role is on an inner element, so the name that the author gave the outer one moves there. */
export function forwardName(owner: Directive & { label?: string }, roleElement: HTMLElement): void {
  const { element, attrs } = owner;
  const authored: Record<string, string> = {};
  const update = (): void => {
    for (const attribute of NAME_ATTRIBUTES) {
      const value = element.getAttribute(attribute);
      if (value !== null) authored[attribute] = value;
      element.removeAttribute(attribute);
    }
    const label = owner.label || fill(owner.options(collectionOptions).label, {});
    setAttributes(roleElement, { 'aria-label': label, ...authored });
  };
  for (const attribute of ['label', ...NAME_ATTRIBUTES]) {
    const name = attrs.$normalize(attribute);
    if (name in attrs) attrs.$observe(name, update);
  }
  owner.onOptionsChange(update);
  update();
}
