import type { Directive } from '../directive';

/** Adds classes to a directive's element, and again after `class="{{ }}"`, whose first value replaces all classes. */
export function keepClasses({ element, attrs }: Directive, names: () => readonly string[]): void {
  const add = (): void => element.classList.add(...names());
  add();
  if ('class' in attrs) attrs.$observe('class', add);
}
