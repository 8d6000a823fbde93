import type { Directive, Undo } from '../../core';

interface WeekInfo {
  /** From 1 for Monday to 7 for Sunday. */
  readonly firstDay: number;
}

/** The regions whose week does not start on Monday, by weekday, for browsers that lack `getWeekInfo`. */
const REGIONS_BY_FIRST_WEEKDAY = {
  0:
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP ' +
    'PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
};

const knownTags = new Map<string, string | undefined>();
const firstWeekdays = new Map<string, number>();
const langListeners = new Set<() => void>();
let langObserver: MutationObserver | undefined;

/**
 * The nearest `lang`, else the configured locale. A bare `lang="en"` leaves the region to a configured `en-GB`,
 * and on `<html>` it gives way to any configured locale.
 */
export function dateLocaleOf(directive: Directive): string {
  const { element } = directive;
  // A dialog's content may be linked before it is put in the page.
  const holder = element.closest('[lang]') ?? document.documentElement;
  const lang = knownTag(holder.getAttribute('lang') ?? '');
  const configured = directive.locale;
  if (!lang || configured.toLowerCase().startsWith(`${lang}-`)) return configured;
  if (holder !== document.documentElement || lang.includes('-')) return lang;
  // Many pages keep `<html lang="en">` in every language, and 1/3/2027 must not turn into January there.
  const isConfigured = !!directive.config.locale || directive.inject('$locale').id !== 'en-us';
  return isConfigured ? configured : lang;
}

/** The tag as `Intl` spells it, if `Intl` can write its dates. */
function knownTag(lang: string): string | undefined {
  if (!knownTags.has(lang)) {
    try {
      knownTags.set(lang, Intl.DateTimeFormat.supportedLocalesOf(lang.replace(/_/g, '-'))[0]);
    } catch {
      knownTags.set(lang, undefined);
    }
  }
  return knownTags.get(lang);
}

/** Calls `listener` when any `lang` in the page changes. All dates share one observer, and need no watcher. */
export function onLangChange(listener: () => void): Undo {
  if (!langListeners.size) {
    langObserver = new MutationObserver(() => langListeners.forEach((each) => each()));
    langObserver.observe(document.documentElement, { subtree: true, attributeFilter: ['lang'] });
  }
  langListeners.add(listener);
  return () => {
    langListeners.delete(listener);
    if (!langListeners.size) langObserver?.disconnect();
  };
}

/** From 0 for Sunday to 6 for Saturday. */
export function firstWeekdayOf(tag: string): number {
  let weekday = firstWeekdays.get(tag);
  if (weekday === undefined) {
    const locale: Intl.Locale & { getWeekInfo?(): WeekInfo } = new Intl.Locale(tag);
    const firstDay = locale.getWeekInfo?.().firstDay;
    weekday = firstDay ? firstDay % 7 : firstWeekdayIn(locale.maximize().region ?? '');
    firstWeekdays.set(tag, weekday);
  }
  return weekday;
}

function firstWeekdayIn(region: string): number {
  const found = Object.entries(REGIONS_BY_FIRST_WEEKDAY).find(([, list]) => list.split(' ').includes(region));
  return found ? Number(found[0]) : 1;
}
