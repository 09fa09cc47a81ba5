import { pushCapped } from '../stats/capped.js';
import type { DetectionSettings } from '../settings.js';
import type { Fit, Signal } from './signal.js';
import { fade, rounded } from '../stats/decay.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../time.js';
import { type Baseline, type Channel, honestShare } from './site/baseline.js';
import type { SiteView } from './site/state.js';

/** So many failures on one account make an address a guesser, once that account is under attack. */
export const HOSTILE_GUESSES = 5;
const MOST_TRIES = 16;
const HALF_LIFE_MS = 12 * HOUR_MS;
/** The share of an attacking address's logins that are strangers. */
const ATTACK_SHARE = 0.9;
const SUCCESS_EVIDENCE = -2;
/** What a shared address can save up, so that an attacker cannot buy cover with his own account. */
const MOST_CREDIT = -10;
const RAPID_MS = 2 * SECOND_MS;
const RAPID_EVIDENCE = 0.7;
const FORGIVEN_WITHIN_MS = 15 * MINUTE_MS;
const RETYPED_WITHIN_MS = 3 * MINUTE_MS;

/** One source's failures on one account. */
export interface Try {
  timeMs: number;
  target?: number;
  fit: Fit;
  known?: true;
  failures: number;
  /** How it was counted in the site's traffic. */
  counted?: Channel;
}

/** What is remembered of an address, or an IPv6 /64, that has failed or has signed in unusually. */
export interface SourceState {
  /** A sequential probability ratio test: the log-odds that this is an attacker. */
  evidence: number;
  lastMs: number;
  /** The latest failures that no success has followed. */
  tries: Try[];
  /** Successes that looked like the owner's. */
  honest: number;
  /** Unusual successes, kept in case the source turns out to be hostile. */
  suspects?: Signal[];
  /** The incident that it is part of. */
  incidentId?: string;
  hostileUntilMs?: number;
  expiresAtMs: number;
}

export interface Sources {
  get(source: string): SourceState | undefined;
  set(source: string, state: SourceState): unknown;
}

/** The state as of a signal, begun afresh if there was none or it has expired. */
export function sourceAt(stored: SourceState | undefined, timeMs: number): SourceState {
  const source =
    stored && timeMs < stored.expiresAtMs
      ? stored
      : { evidence: 0, lastMs: timeMs, tries: [], honest: 0, expiresAtMs: 0 };
  source.evidence = rounded(source.evidence * fade(timeMs - source.lastMs, HALF_LIFE_MS));
  source.lastMs = Math.max(source.lastMs, timeMs);
  source.expiresAtMs = source.lastMs + DAY_MS;
  return source;
}

export const strangersOf = (source: SourceState): Try[] => source.tries.filter(({ fit }) => fit !== 'own');

/** Records a failure. Its `failures` is 1 if the source has not just failed on the same account. */
export function noteTry(source: SourceState, signal: Signal, baseline: Baseline): Try {
  const { timeMs, target, fit } = signal;
  const earlier = target === undefined ? undefined : source.tries.find((old) => old.target === target);
  if (earlier) {
    earlier.failures += 1;
    return earlier;
  }
  if (fit !== 'own') {
    const share = honestShare(baseline, isTelling(signal) ? 'telling' : 'strangers');
    // Without a name, one person's retries cannot be told from tries on many accounts.
    source.evidence += Math.log(ATTACK_SHARE / share) * (target === undefined ? 0.6 : 1);
  } else if (Math.abs(timeMs - (source.tries.at(-1)?.timeMs ?? -Infinity)) < RAPID_MS) {
    source.evidence += RAPID_EVIDENCE;
  }
  const attempt: Try = { timeMs, fit, failures: 1 };
  if (target !== undefined) attempt.target = target;
  if (signal.known) attempt.known = true;
  pushCapped(source.tries, attempt, MOST_TRIES);
  return attempt;
}

export const isTelling = ({ fit }: Pick<Signal, 'fit'>): boolean => fit === 'far' || fit === 'strange';

/** Removes and returns the failures that a success explains: on its account, and a mistyped name just before. */
export function forgiveTries(source: SourceState, { timeMs, target, fit }: Signal): Try[] {
  const same = source.tries.find((old) => old.target === target);
  const mistyped = source.tries.findLast(
    (old) => old !== same && !old.known && Math.abs(timeMs - old.timeMs) < RETYPED_WITHIN_MS,
  );
  const forgiven = [
    same,
    fit === 'own' || (fit === 'blank' && !same) || fit === 'near' ? mistyped : undefined,
  ].filter((old) => old !== undefined);
  source.tries = source.tries.filter((old) => !forgiven.includes(old));
  return forgiven.filter((old) => Math.abs(timeMs - old.timeMs) < FORGIVEN_WITHIN_MS);
}

export function creditSuccess(source: SourceState, forgiven: number): void {
  source.honest += 1;
  source.evidence = Math.max(MOST_CREDIT, source.evidence + SUCCESS_EVIDENCE * (1 + forgiven / 2));
}

/** A home address soon passes to someone else, and a carrier's is shared even now. A server stays put. */
export function markHostile(source: SourceState, { timeMs, via }: Signal): void {
  const forMs = via === 'hosting' ? DAY_MS : via === 'carrier' ? HOUR_MS / 2 : 2 * HOUR_MS;
  source.hostileUntilMs = Math.max(source.hostileUntilMs ?? 0, timeMs + forMs);
}

export const isHostile = (
  source: SourceState | undefined,
  site: SiteView | undefined,
  timeMs: number,
): boolean =>
  source?.hostileUntilMs !== undefined &&
  timeMs < source.hostileUntilMs &&
  timeMs > source.lastMs - DAY_MS &&
  !site?.dismissed.includes(source.incidentId ?? '');

/** Whether a source has just failed on several accounts, and has too few successes to explain that. */
export const isSuspicious = (
  source: SourceState | undefined,
  timeMs: number,
  settings: DetectionSettings,
): boolean =>
  source !== undefined &&
  source.evidence > 2 &&
  source.tries.filter((old) => old.fit !== 'own' && Math.abs(timeMs - old.timeMs) < HOUR_MS).length >=
    settings.challengeFailures;
