import { MODES, type Mode, type PickerOptions } from './options';
import type { DatepickerScope } from './scope';

/** The mode that a picker last wrote to an options object. Other pickers that share the object do not follow it. */
const writtenModes = new WeakMap<object, Mode>();

/** Keeps `datepickerMode` within `minMode` and `maxMode`, and in step with the option of that name. */
export class Modes {
  constructor(
    private readonly scope: DatepickerScope,
    private readonly options: PickerOptions,
  ) {
    scope.datepickerMode = options.get('datepickerMode');
    this.readLimits();
    scope.$watch(
      () => options.get('datepickerMode'),
      (mode, before) => {
        const isFromPicker = scope.datepickerOptions && writtenModes.get(scope.datepickerOptions) === mode;
        if (mode === before || isFromPicker) return;
        if (scope.datepickerOptions) writtenModes.delete(scope.datepickerOptions);
        scope.datepickerMode = this.withinLimits(MODES.indexOf(mode));
      },
    );
  }

  readLimits(): void {
    const { scope, options } = this;
    scope.minMode = options.get('minMode');
    scope.maxMode = options.get('maxMode');
    scope.datepickerMode = this.withinLimits(MODES.indexOf(scope.datepickerMode));
  }

  /** Goes toward years for 1, and toward days for -1. Says whether the mode changed. */
  step(direction: number): boolean {
    const { scope } = this;
    const mode = this.withinLimits(MODES.indexOf(scope.datepickerMode) + direction);
    if (mode === scope.datepickerMode) return false;
    scope.datepickerMode = mode;
    if (scope.datepickerOptions) {
      // Unlike an assignment, this does not throw for frozen options.
      Reflect.set(scope.datepickerOptions, 'datepickerMode', mode);
      writtenModes.set(scope.datepickerOptions, mode);
    }
    return true;
  }

  private withinLimits(index: number): Mode {
    const { minMode, maxMode } = this.scope;
    const highest = MODES.includes(maxMode) ? MODES.indexOf(maxMode) : MODES.length - 1;
    return MODES[Math.max(Math.min(index, highest), MODES.indexOf(minMode), 0)];
  }
}
