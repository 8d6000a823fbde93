import type { Directive } from '../directive';

/** Adds classes to a directive's element, and again after `class="{{ }}"` has first replaced them all. */
export function keepClasses({ element, attrs }: Directive, names: () => readonly string[]): void {
  const add = (): void => element.classList.add(...names());
  add();
  if ('class' in attrs) attrs.$observe('class', add);
}
