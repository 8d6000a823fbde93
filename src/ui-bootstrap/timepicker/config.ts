export const LABELS = {
  hours: 'Hours',
  minutes: 'Minutes',
  seconds: 'Seconds',
  incrementHours: 'Increase hours',
  incrementMinutes: 'Increase minutes',
  incrementSeconds: 'Increase seconds',
  decrementHours: 'Decrease hours',
  decrementMinutes: 'Decrease minutes',
  decrementSeconds: 'Decrease seconds',
};

export const timepickerConfig = {
  hourStep: 1,
  minuteStep: 1,
  secondStep: 1,
  showMeridian: true,
  showSeconds: false,
  showSpinners: true,
  meridians: null as readonly string[] | null,
  readonlyInput: false,
  mousewheel: true,
  arrowkeys: true,
  padHours: true,
  templateUrl: 'uib/template/timepicker/timepicker.html',
  /** What screen readers call the fields and arrows. */
  labels: { ...LABELS } as Partial<typeof LABELS>,
};

export type TimepickerConfig = typeof timepickerConfig;

/** Each unit as it is written in the scope's names, such as `incrementHours`, and in its step's attribute. */
export const NAMES = {
  hours: { suffix: 'Hours', step: 'hourStep' },
  minutes: { suffix: 'Minutes', step: 'minuteStep' },
  seconds: { suffix: 'Seconds', step: 'secondStep' },
} as const;
