import { MAX_EVENT_BYTES, type JsonObject } from '#events';
import type { Calendar } from '../dates/calendar.js';
import { reject, skip, type Translation } from '../draft.js';
import { firstAt, textAt } from '../paths.js';
import { keycloakEventStart, translateKeycloakLine } from './keycloak.js';
import { looksLikeSshdLogin, SSHD_PROGRAM, translateSshd } from './sshd.js';
import { parseLogLine, startsWithLogDate, type LogLine } from './syslog.js';

const MAX_REPEATS = 10_000;
const REPEATED = /^message repeated (\d+) times: \[ ?(.*?) ?\]$/;
const REPEATED_LAST = /^(?:\S+ )?(?:--- )?last message repeated (\d+) times?(?: ---)?$/;
// eslint-disable-next-line no-control-regex -- a console's colours, and the zeros that a crash leaves
const DEBRIS = /\x1b\[[\d;]*m|^\0+/g;
// Docker Compose puts the service's name first.
const SERVICE_PREFIX = /^[\w.-]+ +\| /;

const MAY_MATTER = /Accepted|Failed|realmId=|repeated/;
const DAY_LENGTH = 'Mar 27'.length;

export const OTHER_LOG_LINE = skip('other log line');

const bare = (line: string): string =>
  line.replace(DEBRIS, '').replace(SERVICE_PREFIX, '').replaceAll('\u00a0', ' ');

export const looksLikeLogLine = (line: string): boolean =>
  startsWithLogDate(bare(line)) || looksLikeSshdLogin(bare(line)) || keycloakEventStart(line) !== -1;

function translateMessage({ program, message }: LogLine): Translation | undefined {
  // Any program's line may quote a stranger's text, so only the program's name makes a line sshd's.
  if (program === undefined ? looksLikeSshdLogin(message) : SSHD_PROGRAM.test(program))
    return translateSshd(message);
  const start = keycloakEventStart(message);
  return start === -1 ? undefined : translateKeycloakLine(message.slice(start));
}

/** Reads the lines of one log, in order. Gives nothing for a line that is no log line at all. */
export class LogReader {
  private previous: Translation = OTHER_LOG_LINE;
  /** How the last line with a date began. */
  private day: string | undefined;

  constructor(private readonly calendar: Calendar) {}

  read(text: string, known?: Partial<LogLine>): Translation | undefined {
    if (text.length > MAX_EVENT_BYTES) return undefined;
    // Most of a log is other talk, and the calendar needs to see only one line of it a day.
    if (this.day !== undefined && text.startsWith(this.day) && !MAY_MATTER.test(text)) {
      return (this.previous = OTHER_LOG_LINE);
    }
    const line = parseLogLine(bare(text), this.calendar);
    if (line.time !== undefined) this.day = text.slice(0, DAY_LENGTH);
    line.program ??= known?.program;
    const time = known?.time ?? line.time;

    const repeat = line.message.includes('message repeated')
      ? (REPEATED.exec(line.message) ?? REPEATED_LAST.exec(line.message))
      : null;
    line.message = repeat?.[2] ?? line.message;
    const repeatsLast = repeat && repeat[2] === undefined && (line.program ?? 'syslogd') === 'syslogd';
    const translation = repeatsLast ? this.previous : translateMessage(line);
    this.previous = translation ?? OTHER_LOG_LINE;
    if (!translation) return line.time === undefined ? undefined : OTHER_LOG_LINE;
    if (translation.kind !== 'draft') return translation;

    const times = Number(repeat?.[1] ?? 1);
    if (times > MAX_REPEATS) return reject(`line: is repeated more than ${MAX_REPEATS} times`);
    const origin = line.host ?? known?.host ?? translation.origin;
    // The previous draft may be shared with a line that repeats it.
    const fields = repeatsLast ? { ...translation.fields } : translation.fields;
    fields.time = time;
    return { kind: 'draft', fields, times, origin };
  }

  /** A line inside JSON, as journald, Docker, log shippers and Keycloak's JSON logging write it. */
  readWrapped(record: JsonObject): Translation | undefined {
    const text = firstAt(record, 'MESSAGE', 'message', 'log');
    if (typeof text !== 'string') return undefined;
    const translation = this.read(text.trim(), {
      time: textAt(record, '__REALTIME_TIMESTAMP', 'timestamp', 'time', '@timestamp') || undefined,
      host: textAt(record, '_HOSTNAME', 'host.name', 'host') || undefined,
      program: textAt(record, 'SYSLOG_IDENTIFIER', '_COMM', 'process.name', 'ident', 'appname') || undefined,
    });
    const isLog = '__REALTIME_TIMESTAMP' in record || 'loggerName' in record || 'stream' in record;
    return translation ?? (isLog ? OTHER_LOG_LINE : undefined);
  }
}
