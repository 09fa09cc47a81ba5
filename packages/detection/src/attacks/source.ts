import { SOURCE } from '../parameters/attacks.js';
import type { DetectionSettings } from '../settings.js';
import { pushCapped } from '../stats/capped.js';
import { fade, rounded } from '../stats/decay.js';
import { DAY_MS } from '../time.js';
import { type FailureClass, type Fit, isStrong, type Signal } from './signal.js';
import { type Baseline, honestShare } from './site/baseline.js';
import type { SiteView } from './site/state.js';

const MAX_TRIES = 16;

/** One source's failures on one account. */
export interface Try {
  timeMs: number;
  target?: number;
  fit: Fit;
  known?: true;
  failures: number;
  /** How it was counted in the site's traffic. */
  counted?: FailureClass;
}

/** What is remembered of an address, or an IPv6 /64, that has failed or has signed in unusually. */
export interface SourceState {
  /** A sequential probability ratio test: the log-odds that this is an attacker. */
  evidence: number;
  lastMs: number;
  /** The latest failures that no success has followed. */
  tries: Try[];
  /** Successes that looked like account owners'. */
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
  source.evidence = rounded(source.evidence * fade(timeMs - source.lastMs, SOURCE.halfLifeMs));
  source.lastMs = Math.max(source.lastMs, timeMs);
  source.expiresAtMs = source.lastMs + DAY_MS;
  return source;
}

export const unfamiliarTries = (source: SourceState): Try[] =>
  source.tries.filter(({ fit }) => fit !== 'own');

/** Records a failure. Its `failures` is 1 if the source has not just failed on the same account. */
export function noteTry(source: SourceState, signal: Signal, baseline: Baseline): Try {
  const { timeMs, target, fit } = signal;
  const earlier = target === undefined ? undefined : source.tries.find((old) => old.target === target);
  if (earlier) {
    earlier.failures += 1;
    return earlier;
  }
  if (fit !== 'own') {
    const share = honestShare(baseline, isStrong(signal) ? 'strong' : 'unfamiliar');
    source.evidence +=
      Math.log(SOURCE.attackerShare / share) * (target === undefined ? SOURCE.namelessWeight : 1);
  } else if (Math.abs(timeMs - (source.tries.at(-1)?.timeMs ?? -Infinity)) < SOURCE.rapid.withinMs) {
    source.evidence += SOURCE.rapid.evidence;
  }
  const attempt: Try = { timeMs, fit, failures: 1 };
  if (target !== undefined) attempt.target = target;
  if (signal.known) attempt.known = true;
  pushCapped(source.tries, attempt, MAX_TRIES);
  return attempt;
}

/** Removes and returns the failures that a success explains: on its account, and a mistyped name just before. */
export function forgiveTries(source: SourceState, { timeMs, target, fit }: Signal): Try[] {
  const same = source.tries.find((old) => old.target === target);
  const mistyped = source.tries.findLast(
    (old) => old !== same && !old.known && Math.abs(timeMs - old.timeMs) < SOURCE.retypedWithinMs,
  );
  const forgiven = [
    same,
    fit === 'own' || (fit === 'blank' && !same) || fit === 'near' ? mistyped : undefined,
  ].filter((old) => old !== undefined);
  source.tries = source.tries.filter((old) => !forgiven.includes(old));
  return forgiven.filter((old) => Math.abs(timeMs - old.timeMs) < SOURCE.forgivenWithinMs);
}

export function creditSuccess(source: SourceState, forgiven: number): void {
  source.honest += 1;
  source.evidence = Math.max(
    SOURCE.minEvidence,
    source.evidence + SOURCE.successEvidence * (1 + forgiven / 2),
  );
}

/** Puts a source on the block list, or keeps it there for longer. */
export function markHostile(source: SourceState, { timeMs, via }: Signal): void {
  const forMs = SOURCE.hostileForMs[via === 'hosting' || via === 'carrier' ? via : 'home'];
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
  source.evidence > SOURCE.suspicious.evidence &&
  source.tries.filter(
    (old) => old.fit !== 'own' && Math.abs(timeMs - old.timeMs) < SOURCE.suspicious.withinMs,
  ).length >= settings.challengeFailures;
