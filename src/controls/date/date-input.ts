import { Directive, type Requires } from '../../core';
import { isObject } from '../../core/errors';
import { setAttributes } from '../../core/helpers/dom';
import { handleKey } from '../../interaction/keys';
import { parseAgain } from '../../internals/ng-model';
import { Composition } from '../composition';
import type { Model } from '../models';
import { clearRefusedInputOnReset } from '../reset';
import { DatePopup } from './date-popup';
import { DateText } from './date-text';
import { DayModel } from './day-model';
import { onLangChange } from './locale';
import { DateRules } from './rules';

/**
 * Makes a text input hold a day, which is typed as the locale has it or picked from a calendar.
 * The model is an ISO day, such as `'2027-03-01'`.
 * @attribute {marker} jn-date Takes no value.
 * @attribute {expression} [jn-date-min] The first day that is valid: an ISO day or a `Date`.
 * @attribute {expression} [jn-date-max] The last day that is valid.
 * @attribute {call} [jn-date-disabled-days] True for a `$day` (also as `$date` and `$weekday`) that is not valid, or a list of days.
 * @attribute {marker} [jn-date-range] Makes the model `{start, end}`.
 * @attribute {text} [jn-date-model-type] `date` makes the model a `Date`.
 * @attribute {expression} [jn-date-first-day] The first day of the week, from 0 for Sunday. By default the locale's.
 * @attribute {expression} [jn-date-start-at] The day at which the calendar opens while the input is empty. By default today.
 */
export class DateInput extends Directive {
  static readonly selector = '[jn-date]';
  // Its $postLink comes after the input's, so its formatter sees the model's value and not a text.
  static readonly priority = 2;
  static readonly require = { model: 'ngModel' } satisfies Requires<DateInput>;

  readonly model!: Model;

  private rules!: DateRules;
  private days!: DayModel;
  private text!: DateText;
  private composition!: Composition;
  private popup?: DatePopup;
  private isWatching = false;

  $postLink(): void {
    const { element, model } = this;
    if (!(element instanceof HTMLInputElement) || !['text', 'search', 'tel'].includes(element.type))
      throw this.error('bad-date', 'needs a text input. Write <input jn-date>, with no type.');
    this.rules = new DateRules(this, model);
    this.days = new DayModel(this, model, this.rules);
    this.text = new DateText(model, this.days, this.rules);
    this.composition = new Composition(this, element);
    model.$parsers.unshift((text: unknown) => this.parseText(text));
    model.$formatters.push((value: unknown) => this.format(value));
    clearRefusedInputOnReset(this, model);
    if (this.rules.canChange) this.startWatching();

    element.classList.add('jn-date');
    setAttributes(element, { role: 'combobox', 'aria-haspopup': 'dialog', 'aria-expanded': false });
    if (!element.hasAttribute('autocomplete')) element.setAttribute('autocomplete', 'off');
    this.listen(element, 'click', () => this.showCalendar(), { digest: 'never' });
    this.listen(element, 'keydown', (event) => this.onKey(event), { digest: 'never' });
    // In the capture phase, so that it comes before ng-model's listener.
    this.listen(element, 'blur', (event) => this.onBlur(event), { digest: 'never', capture: true });
    // The input may have been moved under another `lang`.
    this.listen(element, 'focus', () => this.followLocale(), { digest: 'never' });
    this.onOptionsChange(() => this.followLocale());
    this.onDestroy(onLangChange(() => this.followLocale()));
  }

  /** @public Opens the calendar and moves the focus into it, as for a button of your own. */
  open(): void {
    this.showCalendar();
    this.popup?.picker.focus();
  }

  private get isLocked(): boolean {
    return this.element.matches(':disabled, [readonly]');
  }

  private parseText(text: unknown): unknown {
    const value = this.text.parse(text);
    if (isObject(value)) this.startWatching();
    return value;
  }

  private format(value: unknown): string {
    const typedDays = document.activeElement === this.element ? this.text.shownDays.join() : '';
    let text = this.text.format(value);
    // A copy of the value that is being typed, as from a store, must not complete a half-typed year.
    if (typedDays && typedDays === this.days.daysOf(value).join()) text = this.model.$viewValue as string;
    if (isObject(value)) this.startWatching();
    // ng-model skips its validators when the text stays the same, though the value may have become readable.
    if (text === this.model.$viewValue) this.scope.$evalAsync(() => this.days.validate());
    return text;
  }

  /** Only limits, and a model that can change in place, need a watcher. */
  private startWatching(): void {
    if (!this.isWatching) this.watch(() => this.days.checkForChanges());
    this.isWatching = true;
  }

  private showCalendar(): void {
    if (this.isLocked) return;
    this.popup ??= this.createPopup();
    this.popup.open();
  }

  private createPopup(): DatePopup {
    const popup: DatePopup = new DatePopup(this, this.rules, {
      selected: () => this.text.shownDays,
      isDisabled: () => this.isLocked,
      onPick: (days) => {
        this.composition.end();
        this.text.pick(days);
        popup.close();
      },
    });
    // With `ng-model-options`, typing may start no digest.
    this.listen(this.element, 'input', () => popup.isOpen && popup.update(), { digest: 'never' });
    this.listen(popup.element, 'focusout', (event) => this.onPopupFocusOut(event), { digest: 'never' });
    return popup;
  }

  private onKey(event: KeyboardEvent): void {
    if (this.isLocked) return;
    // The browser still moves the focus, or submits the form.
    const close = (): false => {
      this.popup?.close();
      return false;
    };
    const open = (): void => this.open();
    handleKey(event, {
      ArrowDown: open,
      'Alt+ArrowDown': open,
      'Alt+ArrowUp': close,
      Tab: close,
      Enter: close,
    });
  }

  private onBlur(event: FocusEvent): void {
    // The calendar is part of the control, so a move into it must not mark the control as touched.
    if (this.popup?.element.contains(event.relatedTarget as Node | null))
      return event.stopImmediatePropagation();
    // The input is still the active element when only the window lost the focus, perhaps in the middle of typing.
    if (document.activeElement === this.element) return;
    this.popup?.close();
    this.text.reformat();
  }

  /** Something else took the focus from the calendar, so the input gets the `blur` that was held back. */
  private onPopupFocusOut({ relatedTarget }: FocusEvent): void {
    if (
      !relatedTarget ||
      relatedTarget === this.element ||
      this.popup?.element.contains(relatedTarget as Node)
    )
      return;
    this.element.dispatchEvent(new FocusEvent('blur', { relatedTarget }));
  }

  private followLocale(): void {
    const { text, popup } = this;
    if (text.locale && text.locale !== this.rules.locale) {
      const wasUnreadable = !text.shownDays.length;
      text.reformat();
      if (wasUnreadable && text.shownDays.length) this.digest.run(() => parseAgain(this.model));
      // The days in an error message are written in the locale too.
      else if (this.model.$invalid) this.digest.run(() => this.days.validate());
    }
    if (popup?.isOpen) popup.update();
  }
}
