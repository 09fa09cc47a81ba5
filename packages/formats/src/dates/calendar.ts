import { isLeapYear } from '#events';
import type { DateOrder, InputOptions } from '../options.js';
import { parseSpelledDate, twoDigits } from './spellings.js';

const DAY_MS = 86_400_000;
const MAX_DATE_LENGTH = 100;
const NEEDS_NO_HELP = /^(?:\d{4}-\d\d-\d\d[T ]\d\d:\d\d:[\d.,]+(?:Z|[+-][\d:]+)?|\d{9,13}(?:\.\d+)?)$/;

type Known = Pick<InputOptions, 'dateOrder' | 'year'>;

/** A day's slack, because the log's zone may be ahead. */
function latestYearOf(month: number, day: number, nowMs: number): number {
  const year = new Date(nowMs + DAY_MS).getUTCFullYear();
  return Date.UTC(year, month - 1, day) <= nowMs + DAY_MS ? year : year - 1;
}

/** Works out what one input's dates leave unsaid: the year, and whether the day or the month comes first. */
export class Calendar {
  private order: DateOrder | undefined;
  private metAmbiguousDate = false;
  private lastMonth: number | undefined;
  /** Years since the first line. */
  private years = 0;
  private latest: { years: number; month: number; day: number; rank: number } | undefined;
  private yearsAtLeapDay: number | undefined;
  private guess: { rank: number; year: number } | undefined;

  constructor(
    private readonly known: Known,
    private readonly nowMs: number,
  ) {
    this.order = known.dateOrder;
  }

  /** The year of a line that has none. Call it for every line, so that it sees New Year pass. */
  yearOf(month: number, day: number): number {
    const step = month - (this.lastMonth ?? month);
    if (step < -6) this.years++;
    // Back over New Year: a late line, or a log with the newest first. A shorter step is a quiet spell.
    else if (step > 8) this.years--;
    this.lastMonth = month;
    if (this.known.year !== undefined) return this.known.year + this.years;

    const rank = (this.years * 12 + month) * 32 + day;
    if (!this.latest || rank > this.latest.rank) this.latest = { years: this.years, month, day, rank };
    if (month === 2 && day === 29) this.yearsAtLeapDay = this.years;
    if (rank !== this.guess?.rank) this.guess = { rank, year: latestYearOf(month, day, this.nowMs) };
    return this.guess.year;
  }

  /** The date as RFC 3339 writes it; unchanged if it is no date, and `undefined` if it could be two. */
  respell(text: string): string | undefined {
    if (NEEDS_NO_HELP.test(text) || text.length > MAX_DATE_LENGTH) return text;
    const date = parseSpelledDate(text.trim());
    if (!date) return text;
    let { month, day } = date;
    if (date.unordered && month !== day) {
      if (Math.min(month, day) > 12 || Math.max(month, day) > 31 || month * day === 0) return text;
      if (month > 12) this.order ??= 'dmy';
      if (day > 12) this.order ??= 'mdy';
      this.metAmbiguousDate ||= this.order === undefined;
      if (this.order === undefined) return undefined;
      if (this.order === 'dmy') [month, day] = [day, month];
    }
    return month > 12 ? text : `${date.year}-${twoDigits(month)}-${twoDigits(day)}${date.clock}`;
  }

  get lacksOrder(): boolean {
    return this.metAmbiguousDate && this.order === undefined;
  }

  get lacksYear(): boolean {
    return this.latest !== undefined;
  }

  /** What the dates so far show. The year is the latest that puts no line in the future. */
  conclusions(): Known {
    if (!this.latest) return { dateOrder: this.order, year: this.known.year };
    let year = latestYearOf(this.latest.month, this.latest.day, this.nowMs) - this.latest.years;
    while (this.yearsAtLeapDay !== undefined && !isLeapYear(year + this.yearsAtLeapDay)) year--;
    return { dateOrder: this.order, year };
  }
}
