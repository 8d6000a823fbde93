import angular from 'angular';
import { setAttributes } from '../../core/helpers/dom';
import { NAMES } from './config';
import { readField, SECONDS_IN, UNITS, type Unit } from './time';

/** The names that hold what the timepicker's template shows. */
export interface FieldsScope extends angular.IScope {
  /** `null` while the model is empty, and `undefined` for a text that is too long. */
  hours: unknown;
  minutes: unknown;
  seconds: unknown;
  meridian: string;
  showMeridian: boolean;
  showSeconds: boolean;
  invalidHours: boolean;
  invalidMinutes: boolean;
  invalidSeconds: boolean;
}

export interface FieldsFormat {
  meridians(): readonly string[];
  padsHours(): boolean;
}

/** The texts of the hours, minutes, seconds and meridian, and the marks on those that are wrong. */
export class Fields {
  private isAfternoon = false;

  constructor(
    private readonly scope: FieldsScope,
    /** The template's inputs, in the order of `UNITS`. */
    private readonly inputs: readonly HTMLElement[],
    private readonly format: FieldsFormat,
  ) {}

  get isEmpty(): boolean {
    const { hours, minutes, seconds, showSeconds } = this.scope;
    return [hours, minutes, showSeconds ? seconds : null].every((text) => text === null || text === '');
  }

  get unreadable(): Unit[] {
    return UNITS.filter((unit) => this.read(unit) === undefined);
  }

  /** The time that the fields show, unless one of them is unreadable. */
  get secondOfDay(): number | undefined {
    const [hours, minutes, seconds] = UNITS.map((unit) => this.read(unit));
    if (hours === undefined || minutes === undefined || seconds === undefined) return undefined;
    const hourOfDay = this.scope.showMeridian ? (hours % 12) + (this.isAfternoon ? 12 : 0) : hours;
    return hourOfDay * SECONDS_IN.hours + minutes * SECONDS_IN.minutes + seconds;
  }

  /** Leaves the text of the field that is being typed in. */
  show(date: Date, typed?: Unit): void {
    const { scope } = this;
    const hours = scope.showMeridian ? date.getHours() % 12 || 12 : date.getHours();
    const texts = {
      hours: this.format.padsHours() ? pad(hours) : String(hours),
      minutes: pad(date.getMinutes()),
      seconds: pad(date.getSeconds()),
    };
    for (const unit of UNITS) if (unit !== typed) scope[unit] = texts[unit];
    this.showMeridian(date.getHours() >= 12);
  }

  clear(): void {
    for (const unit of UNITS) this.scope[unit] = null;
    this.showMeridian(false);
  }

  showMeridian(isAfternoon = this.isAfternoon): void {
    this.isAfternoon = isAfternoon;
    this.scope.meridian = this.format.meridians()[isAfternoon ? 1 : 0];
  }

  flipMeridian(): void {
    this.showMeridian(!this.isAfternoon);
  }

  mark(invalid: readonly Unit[]): void {
    UNITS.forEach((unit, index) => {
      const isInvalid = invalid.includes(unit);
      this.scope[`invalid${NAMES[unit].suffix}`] = isInvalid;
      const input = this.inputs.at(index);
      if (!input) return;
      const model = angular.element(input).data('$ngModelController') as
        angular.INgModelController | undefined;
      model?.$setValidity(unit, !isInvalid);
      input.setAttribute('aria-invalid', String(isInvalid));
      if (input.getAttribute('role') !== 'spinbutton') return;
      const [min, max] = this.limitsOf(unit);
      const now = this.scope[unit] ? this.read(unit) : undefined;
      setAttributes(input, { 'aria-valuemin': min, 'aria-valuemax': max, 'aria-valuenow': now });
    });
  }

  private read(unit: Unit): number | undefined {
    const text = this.scope[unit];
    if (unit === 'seconds' && text === '') return 0;
    return readField(text, ...this.limitsOf(unit));
  }

  private limitsOf(unit: Unit): [number, number] {
    if (unit !== 'hours') return [0, 59];
    return this.scope.showMeridian ? [1, 12] : [0, 23];
  }
}

function pad(value: number): string {
  return String(value).padStart(2, '0');
}
