import { CONTROLS } from '../../interaction/focusable';
import type { Undo } from '../types';
import { replaceTokens } from './dom';

/** Adds `id` to the description of an element and of the controls in it, since a screen reader speaks that of what has the focus. */
export function addDescription(element: Element, id: string): Undo {
  const described = [element, ...element.querySelectorAll(CONTROLS)];
  for (const each of described) replaceTokens(each, 'aria-describedby', [], [id]);
  return () => {
    for (const each of described) replaceTokens(each, 'aria-describedby', [id], []);
  };
}
