const ZONE = /(Z|[+-]\d\d:?\d\d)$/i;

function wallClock(date: Date): string {
  return isNaN(+date) ? '' : new Date(+date - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

function zoneOf(date: Date): string {
  const minutes = date.getTimezoneOffset();
  return (minutes > 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
}

/** `new Date('2024-03-01')` means that day, wherever it is read. */
function isUtcDay(date: Date): boolean {
  return +date % 86_400_000 === 0;
}

/** What a date, time or datetime input shows. Text without a zone is never put through `Date`, so it cannot shift. */
export function showMoment(type: string, given: unknown): string {
  const value = typeof given === 'number' ? new Date(given) : given;
  const text = typeof value === 'string' ? value : '';
  if (type === 'date')
    return (value instanceof Date ? (isUtcDay(value) ? value.toISOString() : wallClock(value)) : text).slice(
      0,
      10,
    );
  const isInstant = value instanceof Date || (type === 'datetime' && ZONE.test(text));
  const clock = isInstant
    ? wallClock(new Date(value as string)).slice(type === 'time' ? 11 : 0)
    : text.replace(ZONE, '');
  // An input shows nothing for a fraction finer than milliseconds.
  return clock.replace(/(\.\d{3})\d+$/, '$1').replace(/(:\d\d):00(\.0+)?$/, '$1');
}

/** What such an input stores: the same kind of value as was there `before`. `undefined` if there is none. */
export function readMoment(type: string, text: string, before: unknown, zoned = false): unknown {
  if (typeof before === 'number')
    return (readMoment(type, text, new Date(before)) as Date | undefined)?.getTime();
  if (before instanceof Date) {
    const [day, time = '00:00'] = wallClock(before).split('T');
    const onThatDay = isUtcDay(before) ? text : `${text}T${time}`;
    const date = new Date(type === 'date' ? onThatDay : type === 'time' ? `${day}T${text}` : text);
    return isNaN(+date) ? undefined : date;
  }
  const zone = typeof before === 'string' ? ZONE.exec(before)?.[0] : undefined;
  if (type === 'date' || !(zoned || zone)) return text;
  const clock = /:\d\d:/.test(text) ? text : `${text}:00`;
  if (type === 'time') return clock + (zone ?? zoneOf(new Date()));
  return isNaN(Date.parse(text)) ? undefined : clock + zoneOf(new Date(text));
}
