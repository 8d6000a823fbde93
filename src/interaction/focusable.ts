export const CONTROLS =
  'a[href], button, input, select, textarea, summary, [contenteditable]:not([contenteditable=false]), [tabindex]';

/** Whether the event began in a control or popup of its own, somewhere inside `container`. */
export function isFromControl(event: Event, container: Element): boolean {
  const control = (event.target as Element).closest(`${CONTROLS}, label, dialog, [popover]`);
  return !!control && control !== container && container.contains(control);
}

/** The elements inside `container` at which Tab stops. */
export function tabStops(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (element) =>
      (element.tabIndex >= 0 || (element.isContentEditable && !element.hasAttribute('tabindex'))) &&
      !element.matches(':disabled, [inert], [inert] *') &&
      element.checkVisibility({ visibilityProperty: true }),
  );
}
