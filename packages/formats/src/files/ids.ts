import { hash } from 'node:crypto';
import { foldName } from '#events';
import type { Entry } from './read-source.js';

const FORGET_BETWEEN_TIMES_AT = 10_000;
const FORGET_AT = 250_000;

/**
 * Gives an event without an id one made of what it says and of how often that has been said before. So the same
 * file gives the same ids again, in whatever form it was saved, and two identical attempts are still two.
 */
export class DerivedIds {
  private readonly counts = new Map<string, number>();
  private latestMs = -Infinity;
  /** Events up to this time may have been counted and forgotten. */
  private forgottenUpToMs = -Infinity;
  private timesForgotten = 0;

  next({ event, origin, timeless }: Entry): string {
    const timeMs = timeless ? 0 : event.timeMs;
    // Identical events share their time, so input in order of time loses nothing by this.
    if (this.counts.size >= (timeMs > this.latestMs ? FORGET_BETWEEN_TIMES_AT : FORGET_AT)) {
      this.counts.clear();
      this.forgottenUpToMs = this.latestMs;
      this.timesForgotten++;
    }
    this.latestMs = Math.max(this.latestMs, timeMs);
    const era = timeMs > this.forgottenUpToMs ? 0 : this.timesForgotten;

    // An id is stored, and a name that failed may be a password: even its plain hash must stay out.
    const username = event.outcome === 'failure' ? undefined : foldName(event.username ?? '');
    const { app, type, outcome, reason, ip, userId, userAgent, sessionId } = event;
    const said = [
      timeMs,
      era,
      origin,
      app,
      type,
      outcome,
      reason,
      ip,
      userId,
      username,
      userAgent,
      sessionId,
    ];
    const digest = hash('sha256', said.join('\n'), 'base64url').slice(0, 20);
    const occurrence = (this.counts.get(digest) ?? 0) + 1;
    this.counts.set(digest, occurrence);
    return `${digest}.${occurrence}`;
  }
}
