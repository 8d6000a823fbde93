/** A `<jn-form>`, and the controller of the `<form>` around it. */
interface NameOwner {
  readonly parentForm?: object;
  readonly destroyed: boolean;
}

/** Properties of a `<form>` element that a control's name may hide without harm. */
const HARMLESS = /^(name|title|role|method|action|target|lang|dir|prefix|part|slot)$/;

const owners = new WeakMap<object, Map<string, NameOwner>>();

/** Controls are named by their keys, unless another `<jn-form>` in the same form has that name, or it is unsafe. */
export class ControlNames {
  constructor(private readonly form: NameOwner) {}

  /** Without a name from here, `jn-field` makes a unique one. */
  claim(name: string): string | undefined {
    const { form } = this;
    // A name becomes a property of the form's controller, and of its element.
    if (!name || name.startsWith('$') || (name in HTMLFormElement.prototype && !HARMLESS.test(name)))
      return undefined;
    if (!form.parentForm) return name;
    const names = owners.get(form.parentForm) ?? new Map<string, NameOwner>();
    owners.set(form.parentForm, names);
    const owner = names.get(name);
    if (owner && owner !== form && !owner.destroyed) return undefined;
    names.set(name, form);
    return name;
  }
}

/**
 * Each new control looks for these on its ancestors. To read any property of a `<form>` that has just changed,
 * the browser first indexes all its controls, which would make rendering quadratic.
 */
export function cacheInheritedData(element: JQLite): void {
  for (const key of ['$formController', '$ngModelOptionsController', '$jnConfig'])
    element.data(key, (element.inheritedData(key) as unknown) ?? null);
}
