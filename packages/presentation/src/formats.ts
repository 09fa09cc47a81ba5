import { LRUCache } from 'lru-cache';

export interface Formats {
  readonly timeZone: string;
  /** With the zone named, such as "December 20, 2026 at 7:03 AM GMT+1 (Europe/Berlin)". */
  moment: (timeMs: number) => string;
  /** For lists that name their zone once. */
  shortMoment: (timeMs: number) => string;
  day: (timeMs: number) => string;
  clock: (timeMs: number) => string;
  number: (value: number) => string;
  pluralForm: (count: number) => string;
}

// Making these takes far longer than writing a mail with them.
const made = new LRUCache<string, Formats>({ max: 200 });

function make(locale: string, timeZone: string): Formats {
  const dates = (options: Intl.DateTimeFormatOptions): ((timeMs: number) => string) => {
    let format: Intl.DateTimeFormat | undefined;
    return (timeMs) => (format ??= new Intl.DateTimeFormat(locale, { ...options, timeZone })).format(timeMs);
  };
  const long = dates({
    year: 'numeric',
    month: 'long',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
  const numbers = new Intl.NumberFormat(locale);
  const plurals = new Intl.PluralRules(locale);
  // Throws now, and not in the middle of a mail, if the zone is unknown.
  const isOwnAbbreviation = long(0).includes(timeZone);
  return {
    timeZone,
    moment: (timeMs) => (isOwnAbbreviation ? long(timeMs) : `${long(timeMs)} (${timeZone})`),
    shortMoment: dates({ dateStyle: 'medium', timeStyle: 'short' }),
    day: dates({ dateStyle: 'full' }),
    clock: dates({ timeStyle: 'short' }),
    number: (value) => numbers.format(value),
    pluralForm: (count) => plurals.select(count),
  };
}

/** Uses the first locale and the first zone that exist: both may come from an event. */
export function formatsFor(locales: string[], timeZones: string[]): Formats {
  for (const timeZone of timeZones) {
    for (const locale of locales) {
      const key = `${locale} ${timeZone}`;
      try {
        const formats = made.get(key) ?? make(locale, timeZone);
        made.set(key, formats);
        return formats;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
  }
  return make('en', 'UTC');
}
