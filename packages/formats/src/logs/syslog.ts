import type { Calendar } from '../dates/calendar.js';
import { twoDigits } from '../dates/spellings.js';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const PRIORITY = /^<\d{1,3}>(1 )?/;
const CLASSIC_DATE = new RegExp(
  `^(?:[A-Z][a-z]{2} )?(${MONTHS.join('|')}) +(\\d{1,2}) (?:(\\d{4}) )?(\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?)(?: (\\d{4}))?\\s+`,
);
const FULL_DATE =
  /^(?:[A-Z][a-z]{2} )?\[?(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d| UTC)?)\]?\s+/;
// The host may be missing, or followed by a word such as BusyBox's "auth.info".
const HOST_AND_PROGRAM = /^(?:(\S*[^\s:]) +)?(?:\S*[^\s:] +)?([^\s:[]+)(?:\[(\d+)\])?: +(?:\[ID \d+ \S+\] )?/;
const RFC_5424_HEADER = /^(\S+) (\S+) (?:-|(\S+)) \S+ (?:-|(?:\[(?:[^\]\\]|\\.)*\])+) \ufeff?\s*/;

export interface LogLine {
  time?: string;
  host?: string;
  program?: string;
  pid?: string;
  message: string;
}

export function startsWithLogDate(line: string): boolean {
  const text = line.replace(PRIORITY, '');
  return CLASSIC_DATE.test(text) || FULL_DATE.test(text);
}

function splitDate(text: string, calendar: Calendar): [time: string | undefined, rest: string] {
  const classic = CLASSIC_DATE.exec(text);
  if (!classic) {
    const full = FULL_DATE.exec(text);
    return [full?.[1], text.slice(full?.[0].length)];
  }
  const month = MONTHS.indexOf(classic[1] ?? '') + 1;
  const day = Number(classic[2]);
  const year = classic[3] ?? classic[5] ?? calendar.yearOf(month, day);
  return [`${year}-${twoDigits(month)}-${twoDigits(day)} ${classic[4] ?? ''}`, text.slice(classic[0].length)];
}

/** Takes apart a line as syslog daemons, journalctl and container runtimes write it. */
export function parseLogLine(line: string, calendar: Calendar): LogLine {
  const priority = line.startsWith('<') ? PRIORITY.exec(line) : null;
  const [time, rest] = splitDate(priority ? line.slice(priority[0].length) : line, calendar);
  const header = (priority?.[1] ? RFC_5424_HEADER : HOST_AND_PROGRAM).exec(rest);
  return {
    time,
    host: header?.[1],
    program: header?.[2],
    pid: header?.[3],
    message: header ? rest.slice(header[0].length) : rest,
  };
}
