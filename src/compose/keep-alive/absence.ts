import angular from 'angular';
import type { Undo, View } from '../../core';

type Form = angular.IFormController;
type Control = (Form | angular.INgModelController) & { $$parentForm: Form & { $$element?: JQLite } };

/** Takes a view off the page, out of the digest and out of its form. Returns a way to bring it back after `anchor`. */
export function sendAway(view: View, anchor: Node): Undo {
  const elements = view.nodes.flatMap((node) =>
    node instanceof Element ? [node, ...node.querySelectorAll('*')] : [],
  );
  const scrolled = elements.filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft);
  const positions = scrolled.map(({ scrollTop: top, scrollLeft: left }) => ({ top, left }));
  const controls = elements.flatMap(controlsOf);
  const inside = new Set<unknown>(controls);
  const rejoin = controls
    .filter(({ $$parentForm: form }) => form.$$element && !inside.has(form))
    .map(leaveForm);
  view.suspend();
  view.park();
  return () => {
    view.move({ after: anchor });
    view.resume();
    for (const step of rejoin) step();
    scrolled.forEach((element, index) => element.scrollTo({ ...positions[index], behavior: 'instant' }));
  };
}

function controlsOf(element: Element): Control[] {
  const wrapped = angular.element(element);
  return ['$formController', '$ngModelController'].flatMap(
    (key) => (wrapped.data(key) as Control | undefined) ?? [],
  );
}

function leaveForm(control: Control): Undo {
  const form = control.$$parentForm;
  form.$removeControl(control);
  return () => {
    form.$addControl(control);
    // A form learns of errors only as they change.
    for (const key of Object.keys(control.$error)) form.$setValidity(key, false, control);
    for (const key of Object.keys(control.$pending ?? {}))
      form.$setValidity(key, undefined as unknown as boolean, control);
  };
}
