import { skip, type Draft, type Emit } from '../draft.js';
import { MAX_CONNECTIONS, MAX_SILENCE_MS, type RecentResults } from './recent-results.js';
import type { Witness } from './sshd.js';

const MAX_HELD_LINES = 100;

const COUNTED_ELSEWHERE = skip('sshd line about a try that another line counts');

export interface Report {
  witness: Witness;
  draft: Draft;
  line: number;
  timeMs: number;
  /** Names the connection. */
  key: string;
  /** Names the client's address on this server. */
  addressKey: string;
  isInteractive: boolean;
  /** It is in a form whose log has no better line, so a live stream need not wait for one. */
  standsAlone: boolean;
}

interface Connection {
  lastMs: number;
  isCounted: boolean;
  held: Report[];
}

/**
 * Counts each try at sshd once, however many lines it leaves. A result counts at once. Any other line is held until
 * its connection is over, and counts only if no more exact line came.
 */
export class SshdConnections {
  /** Oldest first. It also has an entry for each address that used keyboard-interactive authentication. */
  private readonly connections = new Map<string, Connection>();
  private lastMs = NaN;
  /** Below zero in a log that has the newest line first, where a connection's last line is read first. */
  private direction = 0;

  constructor(
    private readonly emit: Emit,
    /** Given for a live stream. */
    private readonly recent?: RecentResults,
  ) {}

  add(report: Report): void {
    const { witness, key, timeMs } = report;
    this.expire(timeMs);
    if (report.isInteractive) this.touch(report.addressKey, timeMs);
    const connection = this.touch(key, timeMs);
    if (witness === 'result') {
      // A wrong answer before the right one has no "Failed" line unless sshd logs verbosely.
      if (report.draft.fields.outcome === 'success')
        this.settle(connection, (held) => held.witness === 'pamError');
      else this.settle(connection, () => false);
      connection.isCounted = true;
      this.recent?.set(key, true);
      this.emit(report.draft, report.line);
    } else if (connection.isCounted || this.recent?.has(key) || this.isRepeatedByAddress(report)) {
      this.emit(COUNTED_ELSEWHERE, report.line);
    } else {
      const isFull = connection.held.push(report) >= MAX_HELD_LINES;
      if (isFull || (witness === 'closed' && this.direction >= 0)) this.settle(connection);
      if (isFull) connection.isCounted = false;
    }
  }

  /** In a live stream, the better line of an open connection may be in the next payload. */
  end(): void {
    const isFinal = (held: Report): boolean => !this.recent || held.standsAlone || held.witness === 'closed';
    for (const connection of this.connections.values()) this.settle(connection, isFinal);
    this.connections.clear();
  }

  private isRepeatedByAddress({ witness, addressKey }: Report): boolean {
    return witness === 'pam' && this.connections.has(addressKey);
  }

  private touch(key: string, timeMs: number): Connection {
    const connection = this.connections.get(key) ?? { lastMs: timeMs, isCounted: false, held: [] };
    connection.lastMs = timeMs;
    this.connections.delete(key);
    this.connections.set(key, connection);
    return connection;
  }

  private expire(timeMs: number): void {
    this.direction += Math.sign(timeMs - this.lastMs) || 0;
    this.lastMs = timeMs;
    for (const [key, connection] of this.connections) {
      const isSilent = Math.abs(timeMs - connection.lastMs) > MAX_SILENCE_MS;
      if (!isSilent && this.connections.size < MAX_CONNECTIONS) return;
      this.settle(connection);
      this.connections.delete(key);
    }
  }

  /** Counts the held lines of the most exact kind, among those that may count. */
  private settle(connection: Connection, mayCount: (held: Report) => boolean = () => true): void {
    if (connection.held.length === 0) return;
    const candidates = connection.held.filter((held) => mayCount(held) && !this.isRepeatedByAddress(held));
    const of = (witness: Witness): Report[] => candidates.filter((held) => held.witness === witness);
    const counted = [of('pamError'), of('pam'), candidates.slice(0, 1)].find((some) => some.length > 0) ?? [];
    for (const held of connection.held)
      this.emit(counted.includes(held) ? held.draft : COUNTED_ELSEWHERE, held.line);
    connection.held = [];
    connection.isCounted = true;
  }
}
