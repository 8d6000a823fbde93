import { sameItems } from '../../core/helpers/same';
import { Status } from '../../compose/slots/status';
import { type Bindings, Directive, type Requires, uniqueId } from '../../core';
import { create, keepingFocus, setAttributes, setText } from '../../core/helpers/dom';
import { isObject } from '../../core/errors';
import { toText } from '../../core/text';
import type { Model } from '../../controls/models';
import type { Option } from './definition';
import { sameJson } from './json';
import type { Leaf } from './leaf';

/**
 * The native `select`, radio buttons or checkboxes of a generated field. The form's one watcher drives it.
 * @internal
 */
export class OptionsControl extends Directive {
  static readonly selector = '[jn-form-options]';
  static readonly require = { model: 'ngModel' } satisfies Requires<OptionsControl>;
  static readonly bindings = { kind: '@jnFormOptions' } satisfies Bindings<OptionsControl>;

  /** `select`, `radio` or `checkbox`. */
  kind!: string;

  readonly model!: Model;

  private readonly field = (
    this.scope as unknown as { $field: Pick<Leaf, 'options' | 'disabled'> & Partial<Leaf> }
  ).$field;
  private readonly box =
    this.attrs.jnFormOptions === 'select' ? create('select') : create('div', { class: 'jn-choices' });
  private readonly group = uniqueId('choices');
  private state: unknown[] = [];
  /** The caller's array, and the last one that was made from it. */
  private opened: readonly unknown[] = [];
  private written?: readonly unknown[];
  private status?: Status;
  private shown: readonly Option[] = [];
  private inputs: (HTMLInputElement | HTMLOptionElement)[] = [];

  private get chosen(): unknown[] {
    const value: unknown = this.model.$viewValue;
    if (this.kind === 'checkbox') return Array.isArray(value) ? (value as unknown[]) : [];
    // NaN is ng-model's mark for "not read yet".
    return value === undefined || Object.is(value, NaN) ? [] : [value];
  }

  $onInit(): void {
    const { element, field, model } = this;
    element.append(this.box);
    if (this.kind !== 'select')
      setAttributes(element, { role: this.kind === 'radio' ? 'radiogroup' : 'group' });
    this.listen(element, 'change', () => this.read());
    this.listen(
      element,
      'focusout',
      (event) => element.contains(event.relatedTarget as Node | null) || model.$setTouched(),
    );
    field.afterCheck = model.$render = () => this.follow();
    this.onDestroy(() => field.afterCheck === model.$render && (field.afterCheck = undefined));
  }

  private follow(): void {
    const { field, model } = this;
    const { list } = field;
    const state = [
      field.options,
      field.disabled,
      list?.loading,
      list?.failed,
      model.$name,
      field.definition?.placeholder,
      ...this.chosen,
    ];
    if (sameItems(state, this.state)) return;
    this.state = state;
    this.render();
    // ng-model does not see an array change in place.
    if (this.kind !== 'checkbox') return;
    model.$validate();
    field.form?.touch();
  }

  private read(): void {
    const picked = this.shown
      .filter((_, index) => this.inputs[index].matches(':checked'))
      .map(({ value }) => value);
    // The caller may refuse the change, which leaves the state as it was but not the inputs.
    this.state = [];
    this.model.$setViewValue(
      this.kind === 'checkbox' ? this.merge(picked) : picked.length ? picked[0] : this.field.empty,
    );
    this.model.$commitViewValue();
  }

  /** The ticked values, with those of the caller's that have no checkbox, and in the caller's order if it has one. */
  private merge(picked: unknown[]): unknown[] {
    const { chosen, shown } = this;
    if (!this.written || !sameItems(chosen, this.written)) this.opened = [...chosen];
    const places = new Map<unknown, number>(shown.map(({ value }, index) => [value, index]));
    const placeOf = (value: unknown): number =>
      places.get(value) ?? shown.findIndex((option) => sameJson(value, option.value));
    const ticked = new Set(picked.map(placeOf));
    const known = [...this.opened, ...chosen.filter((value) => !this.opened.includes(value))];
    const kept = known.filter((value) =>
      placeOf(value) < 0 ? chosen.includes(value) : ticked.has(placeOf(value)),
    );
    const keptPlaces = new Set(kept.map(placeOf));
    const merged = [...kept, ...picked.filter((value) => !keptPlaces.has(placeOf(value)))];
    const followsOptions = this.opened
      .map(placeOf)
      .every((place, index, all) => place >= (index && all[index - 1]));
    if (followsOptions) merged.sort((a, b) => placeOf(a) - placeOf(b));
    this.written = [...merged];
    return merged;
  }

  private render(): void {
    const { field, chosen, box } = this;
    const isOffered = (value: unknown): boolean =>
      field.options.some((option) => sameJson(value, option.value));
    // A value that no option has still shows, so that it is neither hidden nor lost.
    const strays = chosen.filter(
      (value) => value !== null && value !== '' && !isOffered(value) && !field.list?.loading,
    );
    const shown: Option[] = [
      ...field.options,
      ...strays.map((value) => ({ value, label: isObject(value) ? JSON.stringify(value) : toText(value) })),
    ];
    if (!box.firstChild || !sameItems(shown, this.shown))
      keepingFocus(() => this.build((this.shown = shown)));
    if (box instanceof HTMLSelectElement) {
      Object.assign(box, { selectedIndex: 0, disabled: field.disabled, name: this.model.$name });
      setText(box.options[0], field.definition?.placeholder ?? '');
    }
    this.inputs.forEach((input, index) => {
      const isChosen = chosen.some((value) => sameJson(value, shown[index].value));
      if (input instanceof HTMLOptionElement) input.selected = isChosen;
      else input.checked = isChosen;
      input.disabled = field.disabled || !!shown[index].disabled;
    });
    const state = field.list?.failed ? 'error' : field.list?.loading ? 'loading' : undefined;
    if (state)
      this.element.append((this.status ??= new Status(this, undefined, () => field.list?.retry())).element);
    this.status?.show(state);
  }

  private build(options: readonly Option[]): void {
    const { box, kind } = this;
    const focused = this.inputs.indexOf(document.activeElement as HTMLInputElement);
    box.replaceChildren(...(kind === 'select' ? [create('option', { value: '' })] : []));
    this.inputs = options.map(({ value, label }) => {
      const attributes = { value: isObject(value) ? label : String(value) };
      const input =
        kind === 'select'
          ? create('option', attributes, label)
          : create('input', { ...attributes, type: kind, name: this.group });
      box.append(kind === 'select' ? input : create('label', {}, input, create('span', {}, label)));
      return input;
    });
    this.inputs[focused]?.focus();
  }
}
