import { LRUCache } from 'lru-cache';
import type { NormaliseOptions } from './event.js';

const DAY_MS = 86_400_000;
// Clocks change on a quarter of an hour, so one look-up serves all the times within it.
const QUARTER_HOUR_MS = 900_000;

// Making a formatter takes about as long as checking fifty events.
const formatters = new LRUCache<string, Intl.DateTimeFormat | false>({
  max: 1000,
  memoMethod(timeZone) {
    try {
      return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    } catch {
      return false;
    }
  },
});
const offsetsMs = new LRUCache<string, number>({ max: 10_000 });

export const isTimeZone = (name: string): boolean => formatters.memo(name) !== false;

function offsetAt(timeMs: number, zone: string): number {
  const formatter = formatters.memo(zone);
  if (!formatter) throw new RangeError(`${zone} is not a time zone`);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(formatter.format(timeMs)) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/**
 * The moment at which the configured zone's clocks showed `clockMs`, a reading counted as if it were UTC.
 * A reading that came twice, when the clocks went back, is the first of the two.
 */
export function timeOfClock(clockMs: number, options: Pick<NormaliseOptions, 'timeZone' | 'warn'>): number {
  const zone = options.timeZone ?? 'UTC';
  options.warn?.(`A time that names no zone is read as ${zone}.`);
  if (zone === 'UTC') return clockMs;
  const key = `${zone} ${Math.floor(clockMs / QUARTER_HOUR_MS)}`;
  let offsetMs = offsetsMs.get(key);
  if (offsetMs === undefined) {
    const before = offsetAt(clockMs - DAY_MS, zone);
    const after = offsetAt(clockMs + DAY_MS, zone);
    offsetMs = [before, after].find((guess) => offsetAt(clockMs - guess, zone) === guess) ?? before;
    offsetsMs.set(key, offsetMs);
  }
  return clockMs - offsetMs;
}
