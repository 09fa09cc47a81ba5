import { RecentMap } from '../recent.js';

const MAX_SESSIONS = 10_000;
const MAX_ORIGIN_LENGTH = 400;
// An address may change with every request, as behind some proxies and carriers.
const MAX_REPORTS_A_MINUTE = 4;
const MINUTE_MS = 60_000;
/** How long Porchlight is given to judge an event, before a session's old state is believed. */
const JUDGEMENT_MS = 1000;

type Change = 'moved' | 'passwordChanged';

interface Seen extends Partial<Record<Change, number>> {
  origin: string | undefined;
  reports: { origin: string; atMs: number }[];
}

/** The address and the browser of a request, as one text to compare. */
export const originOf = (ip: string | null | undefined, userAgent: string | null | undefined): string =>
  `${ip ?? ''} ${userAgent ?? ''}`.slice(0, MAX_ORIGIN_LENGTH);

/** What this process has lately told Porchlight about each session. */
export class SessionWatch {
  readonly #sessions = new RecentMap<Seen>(MAX_SESSIONS);

  /** Whether a request from `origin` is worth an `activity` event. If so, it counts as reported. */
  hasMoved(sessionId: string, origin: string, originOfLogin: string | undefined): boolean {
    const seen = this.#sessions.get(sessionId) ?? { origin: originOfLogin, reports: [] };
    if (seen.origin === origin) return false;
    const atMs = Date.now();
    const reports = seen.reports.filter((report) => atMs - report.atMs < MINUTE_MS);
    if (reports.length >= MAX_REPORTS_A_MINUTE || reports.some((report) => report.origin === origin))
      return false;
    const moved = seen.origin === undefined ? undefined : atMs;
    this.#sessions.set(sessionId, { ...seen, origin, reports: [...reports, { origin, atMs }], moved });
    return true;
  }

  notePasswordChange(sessionId: string, originOfLogin: string | undefined): void {
    const seen = this.#sessions.get(sessionId) ?? { origin: originOfLogin, reports: [] };
    this.#sessions.set(sessionId, { ...seen, passwordChanged: Date.now() });
  }

  /** Whether Porchlight may not yet have judged such a change. */
  isPending(sessionId: string, change: Change): boolean {
    return Date.now() - (this.#sessions.get(sessionId)?.[change] ?? 0) < JUDGEMENT_MS;
  }
}
