import { MAX_EVENT_BYTES, parseTimeMs, type JsonObject } from '#events';
import { reject, skip, type Context, type Draft, type Emit } from '../draft.js';
import { firstAt, textAt, textOf } from '../paths.js';
import { SshdConnections } from './connections.js';
import { keycloakEventStart, translateKeycloakLine } from './keycloak.js';
import { createRecentResults } from './recent-results.js';
import { looksLikeSshdLogin, parseSshd, SSHD_PROGRAM, SSHD_WORDS, type SshdLine } from './sshd.js';
import { parseLogLine, startsWithLogDate, type LogLine } from './syslog.js';

const MAX_REPEATS = 10_000;
const REPEATED = /^message repeated (\d+) times: \[ ?(.*?) ?\]$/;
const REPEATED_LAST = /^(?:\S+ )?(?:--- )?last message repeated (\d+) times?(?: ---)?$/;
// eslint-disable-next-line no-control-regex -- a console's colours, and the zeros that a crash leaves
const DEBRIS = /\x1b\[[\d;]*m|^\0+/g;
// Docker Compose puts the service's name first.
const SERVICE_PREFIX = /^[\w.-]+ +\| /;

const MAY_MATTER = new RegExp(`${SSHD_WORDS.source}|realmId=|repeated`);
const DAY_LENGTH = 'Mar 27'.length;

export const OTHER_LOG_LINE = skip('other log line');

const bare = (line: string): string =>
  line.replace(DEBRIS, '').replace(SERVICE_PREFIX, '').replaceAll('\u00a0', ' ');

export const looksLikeLogLine = (line: string): boolean =>
  startsWithLogDate(bare(line)) || looksLikeSshdLogin(bare(line)) || keycloakEventStart(line) !== -1;

// Any program's line may quote a stranger's text, so only the program's name makes a line sshd's.
const isSshd = ({ program, message }: LogLine): boolean =>
  program === undefined ? looksLikeSshdLogin(message) : SSHD_PROGRAM.test(program);

/** Reads the lines of one log, in order. What a line of sshd's stands for may be emitted some lines later. */
export class LogReader {
  private previous: LogLine | undefined;
  /** How the last line with a date began. */
  private day: string | undefined;
  private connections: SshdConnections | undefined;

  constructor(
    private readonly context: Context,
    private readonly emit: Emit,
  ) {}

  /** False if the text is no log line at all, and nothing will be emitted for it. */
  read(text: string, number: number, known?: Partial<LogLine>): boolean {
    if (text.length > MAX_EVENT_BYTES) return false;
    // Most of a log is other talk, and the calendar needs to see only one line of it a day.
    if (this.day !== undefined && text.startsWith(this.day) && !MAY_MATTER.test(text)) {
      this.previous = undefined;
      this.emit(OTHER_LOG_LINE, number);
      return true;
    }
    const line = parseLogLine(bare(text), this.context.calendar);
    const hasDate = line.time !== undefined;
    if (hasDate) this.day = text.slice(0, DAY_LENGTH);
    line.program ??= known?.program;
    line.host ??= known?.host;
    line.pid ??= known?.pid;
    line.time = known?.time ?? line.time;

    const repeat = line.message.includes('message repeated')
      ? (REPEATED.exec(line.message) ?? REPEATED_LAST.exec(line.message))
      : null;
    line.message = repeat?.[2] ?? line.message;
    const repeatsLast = repeat && repeat[2] === undefined && (line.program ?? 'syslogd') === 'syslogd';
    this.previous = repeatsLast ? this.previous && { ...this.previous, time: line.time } : line;
    if (this.previous && this.readMessage(this.previous, number, Number(repeat?.[1] ?? 1))) return true;
    if (hasDate) this.emit(OTHER_LOG_LINE, number);
    return hasDate;
  }

  /** A line inside JSON, as journald, Docker, log shippers and Keycloak's JSON logging write it. */
  readWrapped(record: JsonObject, number: number): boolean {
    const text = firstAt(record, 'MESSAGE', 'message', 'log', '_raw', 'textPayload');
    if (typeof text !== 'string') return false;
    const known = {
      time: textAt(record, '__REALTIME_TIMESTAMP', 'timestamp', 'time', '@timestamp') || undefined,
      host: textAt(record, '_HOSTNAME', 'host.name', 'host') || undefined,
      program: textAt(record, 'SYSLOG_IDENTIFIER', '_COMM', 'process.name', 'ident', 'appname') || undefined,
      pid: textAt(record, 'SYSLOG_PID', '_PID', 'process.pid', 'pid', 'procid') || undefined,
    };
    if (this.read(text.trim(), number, known)) return true;
    const isLog = '__REALTIME_TIMESTAMP' in record || 'loggerName' in record || 'stream' in record;
    if (isLog) this.emit(OTHER_LOG_LINE, number);
    return isLog;
  }

  end(): void {
    this.connections?.end();
  }

  private readMessage(line: LogLine, number: number, repeats: number): boolean {
    const sshd = isSshd(line) ? parseSshd(line.message) : undefined;
    const start = isSshd(line) ? -1 : keycloakEventStart(line.message);
    const read = start === -1 ? sshd : translateKeycloakLine(line.message.slice(start));
    if (!read) return false;
    const times = repeats * (sshd?.tries ?? 1);
    if (!('fields' in read)) this.emit(read, number);
    else if (times > MAX_REPEATS)
      this.emit(reject(`line: is repeated more than ${MAX_REPEATS} times`), number);
    else {
      read.fields.time = line.time;
      const draft: Draft = { kind: 'draft', fields: read.fields, times, origin: line.host };
      if (sshd) this.report(sshd, draft, line, number);
      else this.emit(draft, number);
    }
    return true;
  }

  private report({ witness, isInteractive }: SshdLine, draft: Draft, line: LogLine, number: number): void {
    const { options } = this.context;
    this.connections ??= new SshdConnections(
      this.emit,
      options.live ? (options.recentResults ?? createRecentResults()) : undefined,
    );
    const server = `${options.app ?? ''} ${line.host ?? ''}`;
    const ip = textOf(draft.fields.ip);
    const connection =
      line.pid ?? `port ${/ port (\d+)(?!.* port \d)/.exec(line.message)?.[1] ?? ''} of ${ip}`;
    // Keys that the client offered in turn are one try, however the log abridges them.
    if (witness === 'named' || witness === 'closed') draft.times = 1;
    this.connections.add({
      witness,
      draft,
      line: number,
      timeMs: parseTimeMs(line.time, { arrivedAtMs: 0, live: false }),
      key: `${server} ${connection}`,
      addressKey: `${server} from ${ip}`,
      isInteractive,
      standsAlone: line.program?.endsWith('(pam_unix)') ?? false,
    });
  }
}
