/** A date taken apart. Where `unordered` is set, `month` and `day` are just its first and second number. */
export interface SpelledDate {
  year: number;
  month: number;
  day: number;
  unordered?: true;
  /** The time of day and its zone, as RFC 3339 writes them after the date. */
  clock: string;
}

const DAY_MS = 86_400_000;
const SPREADSHEET_EPOCH_MS = Date.UTC(1899, 11, 30);
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

// Abbreviations with several meanings (CST, IST, BST) are left to the configured zone.
const ZONE_HOURS = new Map(
  Object.entries({
    Z: 0,
    UT: 0,
    UTC: 0,
    GMT: 0,
    WET: 0,
    WEST: 1,
    CET: 1,
    CEST: 2,
    EET: 2,
    EEST: 3,
    JST: 9,
  }).concat(Object.entries({ EDT: -4, EST: -5, CDT: -5, MDT: -6, MST: -7, PDT: -7, PST: -8 })),
);

const SERIAL_NUMBER = /^([3-7]\d{4}(?:[.,]\d+)?)( \d+:.*)?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d)([.,]\d+)?(Z|[+-]\d{4})?)?$/;
const WEEKDAY = /\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\b/i;
const CLOCK =
  /(?:^|[T\s:,_-])(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d+)?)?\s*(?:([AaPp])\.?[Mm]\b\.?)?\s*(Z|[A-Z]{2,4}\b)?\s*(?:([+-])(\d\d?)(?::?(\d\d))?\b)?(?: [A-Z]{3,4}$| \(.*\)$)?/;

export const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

function monthOf(name: string): number | undefined {
  const start = name.toLowerCase();
  return start.length < 3 ? undefined : MONTHS.findIndex((month) => month.startsWith(start)) + 1 || undefined;
}

function clockOf(parts: RegExpExecArray): string {
  const [
    ,
    hours = '',
    minutes = '',
    seconds = '00',
    fraction = '',
    half,
    zoneName,
    sign,
    zoneHours,
    zoneMinutes,
  ] = parts;
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  const named = ZONE_HOURS.get(zoneName ?? '');
  let zone = '';
  if (sign) zone = `${sign}${twoDigits(zoneHours ?? 0)}:${zoneMinutes ?? '00'}`;
  else if (named !== undefined) zone = `${named < 0 ? '-' : '+'}${twoDigits(Math.abs(named))}:00`;
  return `T${twoDigits(hour)}:${minutes}:${seconds}${fraction}${zone}`;
}

function fullYear(digits: string): number {
  if (digits.length !== 2) return digits.length === 4 ? Number(digits) : NaN;
  return Number(digits) + (Number(digits) < 70 ? 2000 : 1900);
}

function dateOf(text: string, clock: string): SpelledDate | undefined {
  const words = text.replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:at|of)\b/gi, '').match(/\d+|[a-z]+/gi);
  if (words?.length !== 3) return undefined;
  const [first, second, third] = words as [string, string, string];
  if (/^\d{4}$/.test(first)) {
    return { year: Number(first), month: monthOf(second) ?? Number(second), day: Number(third), clock };
  }
  const year = fullYear(third);
  const leadingMonth = monthOf(first);
  if (leadingMonth) return { year, month: leadingMonth, day: Number(second), clock };
  // Wherever dates are written with dots, the day comes first.
  if (monthOf(second) ?? /\d\. ?\d+\./.test(text)) {
    return { year, month: monthOf(second) ?? Number(second), day: Number(first), clock };
  }
  return { year, month: Number(first), day: Number(second), unordered: true, clock };
}

function respellNumber(text: string): string {
  const [, days, timeOfDay] = SERIAL_NUMBER.exec(text) ?? [];
  if (days === undefined) {
    return text.replace(COMPACT, (_, ...parts: (string | undefined)[]) => {
      const [year = '', month = '', day = '', hour = '00', minute = '00', second = '00', fraction, zone] =
        parts;
      return `${year}-${month}-${day} ${hour}:${minute}:${second}${fraction ?? ''}${zone ?? ''}`;
    });
  }
  const timeMs = SPREADSHEET_EPOCH_MS + Number(days.replace(',', '.')) * DAY_MS;
  // A spreadsheet's fraction of a day is seldom exact to the millisecond.
  const spelled = new Date(Math.round(timeMs / 1000) * 1000).toISOString();
  return timeOfDay ? spelled.slice(0, 10) + timeOfDay : spelled.replace('Z', '');
}

/** Takes apart a date as people, spreadsheets and web servers write it. */
export function parseSpelledDate(spelling: string): SpelledDate | undefined {
  const text = respellNumber(spelling.replace(/^\[(.*)\]$/, '$1').replace(/\s+/g, ' '))
    .replace(WEEKDAY, '')
    // A web server's log joins the year to the hour with a colon.
    .replace(/(\/\d{4}):/, '$1 ');
  const clock = CLOCK.exec(text);
  const date = clock ? dateOf(text.replace(CLOCK, ' '), clockOf(clock)) : dateOf(text, '');
  return date && !Number.isNaN(date.year + date.month + date.day) ? date : undefined;
}
