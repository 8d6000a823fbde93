const ZONE = /(Z|[+-]\d\d:\d\d)$/i;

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
export function showMoment(type: string, value: unknown): string {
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
  return clock.replace(/(:\d\d):00(\.0+)?$/, '$1');
}

/** What such an input stores: the same kind of value as was there `before`. */
export function readMoment(type: string, text: string, before: unknown, zoned = false): unknown {
  if (before instanceof Date) {
    if (type === 'date')
      return new Date(isUtcDay(before) ? text : `${text}T${wallClock(before).slice(11) || '00:00'}`);
    return new Date(type === 'time' ? `${wallClock(before).slice(0, 10)}T${text}` : text);
  }
  const zone = typeof before === 'string' ? ZONE.exec(before)?.[0] : undefined;
  if (type === 'date' || !(zoned || zone)) return text;
  const seconds = /:\d\d:/.test(text) ? '' : ':00';
  return text + seconds + (type === 'time' ? (zone ?? zoneOf(new Date())) : zoneOf(new Date(text)));
}
