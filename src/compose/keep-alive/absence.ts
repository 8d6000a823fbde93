import angular from 'angular';
import type { Undo, View } from '../../core';

type Form = angular.IFormController;
type Control = (Form | angular.INgModelController) & { $$parentForm: Form & { $$element?: JQLite } };

const FORM = '$formController';

/** Takes a view off the page, out of the digest and out of its form. Returns a way to bring it back after `anchor`. */
export function sendAway(view: View, anchor: Node): Undo {
  const elements = view.nodes.flatMap((node) =>
    node instanceof Element ? [node, ...node.querySelectorAll('*')] : [],
  );
  const scrolled = elements.filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft);
  const positions = scrolled.map(({ scrollTop: top, scrollLeft: left }) => ({ top, left }));
  const controls = elements.flatMap(controlsOf);
  const inside = new Set<unknown>(controls);
  const absent = controls.filter(({ $$parentForm: form }) => form.$$element && !inside.has(form));
  const forms = new Map<Control, Form>(absent.map((control) => [control, control.$$parentForm]));
  for (const [control, form] of forms) form.$removeControl(control);
  const around = angular.element(anchor.parentNode as Element).inheritedData(FORM) as Form | undefined;
  view.suspend();
  const leave = park(view, anchor, (control) => around && forms.set(control, around));
  return () => {
    view.move({ after: anchor });
    view.resume();
    leave();
    for (const [control, form] of forms) join(form, control);
    scrolled.forEach((element, index) => element.scrollTo({ ...positions[index], behavior: 'instant' }));
  };
}

function controlsOf(element: Element): Control[] {
  const wrapped = angular.element(element);
  return [FORM, '$ngModelController'].flatMap((key) => (wrapped.data(key) as Control | undefined) ?? []);
}

/** A template may arrive while the view is away. It then finds the controllers around `anchor`, but not the form. */
function park(view: View, anchor: Node, $addControl: (control: Control) => void): Undo {
  const holder = angular.element(document.createElement('div')).data(FORM, { $addControl });
  // AngularJS looks on from a fragment to its `host`, as it does from a shadow root.
  Object.assign(new DocumentFragment(), { host: anchor.parentNode }).append(holder[0]);
  view.move({ into: holder[0] });
  const clean = (): void => void holder.removeData();
  const stop = view.scope.$on('$destroy', clean);
  return () => {
    stop();
    clean();
  };
}

function join(form: Form, control: Control): void {
  form.$addControl(control);
  // A form learns of errors only as they change.
  for (const key of Object.keys(control.$error)) form.$setValidity(key, false, control);
  for (const key of Object.keys(control.$pending ?? {}))
    form.$setValidity(key, undefined as unknown as boolean, control);
}
