import { type Directive, fill } from '../core';
import { setAttributes } from '../core/helpers/dom';
import { collectionOptions } from './options';

const NAMING = ['aria-label', 'aria-labelledby', 'aria-describedby'];

/** The role is on an inner element, so the name that the author gave the outer one moves there. */
export function forwardName(owner: Directive & { label?: string }, named: HTMLElement): void {
  const { element, attrs } = owner;
  const written: Record<string, string> = {};
  const update = (): void => {
    for (const attribute of NAMING) {
      const value = element.getAttribute(attribute);
      if (value !== null) written[attribute] = value;
      element.removeAttribute(attribute);
    }
    const label = owner.label || fill(owner.options(collectionOptions).label, {});
    setAttributes(named, { 'aria-label': label, ...written });
  };
  for (const attribute of ['label', ...NAMING]) {
    const name = attrs.$normalize(attribute);
    if (name in attrs) attrs.$observe(name, update);
  }
  owner.onOptionsChange(update);
  update();
}
