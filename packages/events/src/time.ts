import type { NormaliseOptions } from './event.js';
import { timeOfClock } from './zone.js';

const RFC_3339 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:(Z|UTC|GMT)|([+-])(\d\d)(?::?([0-5]\d))?(?: UTC)?)?(?:\[[\w/+-]+\])?$/i;
const NUMBER = /^\d+(?:\.\d+)?$/;
const ZERO = 48;
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

/** Each unit's figure for the year 5138 is the next one's for 1973, so the size of a number tells its unit. */
function unixTimeMs(value: number): number {
  if (value < 1e11) return Math.round(value * 1000);
  if (value < 1e14) return Math.floor(value);
  return Math.floor(value / (value < 1e17 ? 1e3 : 1e6));
}

/** Several times faster than `Number` on a piece of the text. */
const twoDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;

function rfc3339TimeMs(text: string, options: NormaliseOptions): number {
  const parts = RFC_3339.exec(text);
  if (!parts) return NaN;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const month = twoDigitsAt(text, 5);
  const day = twoDigitsAt(text, 8);
  const hour = parts[4] === undefined ? 0 : twoDigitsAt(text, 11);
  const minute = parts[5] === undefined ? 0 : twoDigitsAt(text, 14);
  const second = parts[6] === undefined ? 0 : twoDigitsAt(text, 17);
  const lastDay = month === 2 && isLeapYear(year) ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
  if (day < 1 || day > lastDay || hour > 23 || minute > 59 || second > 60) return NaN;
  // Date.UTC would take the year 70 for 1970.
  if (year < 100) return -Infinity;
  const millisecond = parts[7] === undefined ? 0 : Number(parts[7].slice(0, 3).padEnd(3, '0'));
  const clockMs = Date.UTC(year, month - 1, day, hour, minute, second, millisecond);
  if (parts[8] !== undefined) return clockMs;
  if (parts[9] === undefined) return timeOfClock(clockMs, options);
  const offsetMinutes = Number(parts[10]) * 60 + Number(parts[11] ?? 0);
  if (offsetMinutes >= 24 * 60) return NaN;
  return clockMs - (parts[9] === '-' ? -offsetMinutes : offsetMinutes) * 60_000;
}

/** Reads RFC 3339, with or without its zone, or Unix time. Anything else gives NaN. */
export function parseTimeMs(value: unknown, options: NormaliseOptions): number {
  if (typeof value === 'number') return unixTimeMs(value);
  if (typeof value !== 'string') return NaN;
  const text = value.trim();
  return NUMBER.test(text) ? unixTimeMs(Number(text)) : rfc3339TimeMs(text, options);
}
