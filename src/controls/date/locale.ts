import type { Directive, Undo } from '../../core';

const knownTags = new Map<string, string | undefined>();
const langListeners = new Set<() => void>();
let langObserver: MutationObserver | undefined;

/**
 * The nearest `lang`, else the configured locale. A bare `lang="en"` leaves the region to a configured `en-GB`,
 * and on `<html>` it gives way to any configured locale.
 */
export function dateLocaleOf(directive: Directive): string {
  const { element } = directive;
  // A dialog's content may be linked before it is put in the page.
  const langElement = element.closest('[lang]') ?? document.documentElement;
  const lang = knownTag(langElement.getAttribute('lang') ?? '');
  const configured = directive.locale;
  if (!lang || configured.toLowerCase().startsWith(`${lang}-`)) return configured;
  if (langElement !== document.documentElement || lang.includes('-')) return lang;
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
