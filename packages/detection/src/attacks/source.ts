import { SOURCE } from '../parameters/attacks.js';
import type { DetectionSettings } from '../settings.js';
import { pushCapped } from '../stats/capped.js';
import { fade, rounded } from '../stats/decay.js';
import { DAY_MS } from '../time.js';
import { clientOf, type FailureClass, type Fit, isStrong, type Signal } from './signal.js';
import { type Baseline, honestShare } from './site/baseline.js';
import type { SiteView } from './site/state.js';

const MAX_TRIES = 16;
const MAX_SUSPECTS = 12;
const MAX_REGULARS = 8;

/** One source's failures on one account. */
export interface Try {
  timeMs: number;
  target?: number;
  fit: Fit;
  known?: true;
  failures: number;
  /** How it was counted in the site's traffic. */
  counted?: FailureClass;
  /** It was on an unknown name, and a person has been seen behind it. */
  person?: true;
  /** In a prefix's state: the address that it came from, and the incident that address is part of. */
  source?: string;
  incidentId?: string;
}

/** What is remembered of an address or IPv6 /64 that has failed or has signed in unusually. A prefix or device has the same. */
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
  /** Hashes of the latest accounts whose owners evidently use it. */
  regulars?: number[];
  /** The browser of its latest failure in a familiar place. */
  client?: string;
  /** Its logins that account owners have denied. */
  denials?: Signal[];
  /** Several owners have denied its logins. That alone does not put it on the block list. */
  reported?: { incidentId: string; untilMs: number };
  /** The incident that it is part of. */
  incidentId?: string;
  hostileUntilMs?: number;
  /** What `hostileUntilMs` was when its incident was marked false. */
  pardonedUntilMs?: number;
  expiresAtMs: number;
}

export interface Sources {
  get(source: string): SourceState | undefined;
  set(source: string, state: SourceState): unknown;
}

/** The usual fields are set from the start, since objects of one shape are faster to read. */
const newSource = (timeMs: number): SourceState => ({
  evidence: 0,
  lastMs: timeMs,
  tries: [],
  honest: 0,
  expiresAtMs: timeMs,
  suspects: undefined,
  regulars: undefined,
  client: undefined,
  incidentId: undefined,
  hostileUntilMs: undefined,
});

/** The state as of a signal, begun afresh if there was none or it has expired. */
export function sourceAt(stored: SourceState | undefined, timeMs: number): SourceState {
  const source = stored && timeMs < stored.expiresAtMs ? stored : newSource(timeMs);
  source.evidence = rounded(source.evidence * fade(timeMs - source.lastMs, SOURCE.halfLifeMs));
  source.lastMs = Math.max(source.lastMs, timeMs);
  source.expiresAtMs = source.lastMs + DAY_MS;
  return source;
}

export const unfamiliarTries = (source: SourceState): Try[] =>
  source.tries.filter(({ fit }) => fit !== 'own');

/** The evidence of a first failure on an account, in a place that the account has not been used from. */
function unfamiliarEvidence(source: SourceState, signal: Signal, baseline: Baseline, gapMs: number): number {
  const evidence = Math.log(
    SOURCE.attackerShare / honestShare(baseline, isStrong(signal) ? 'strong' : 'unfamiliar'),
  );
  if (signal.target === undefined) return evidence * SOURCE.namelessWeight;
  return evidence + (source.honest === 0 && gapMs <= SOURCE.burst.withinMs ? SOURCE.burst.evidence : 0);
}

/** The same in one of the account's own places. It may be an insider, or a whole office whose directory is down. */
function familiarEvidence(source: SourceState, signal: Signal, gapMs: number): number {
  const earlierClient = source.client;
  source.client = clientOf(signal);
  if (signal.knownDevice) {
    const isCrowd =
      earlierClient !== source.client || source.tries.some((old) => old.fit === 'own' && old.failures > 1);
    if (isCrowd) return earlierClient === undefined ? 0 : SOURCE.ownDeviceEvidence;
  }
  return gapMs < SOURCE.rapid.withinMs ? SOURCE.rapid.evidence : 0;
}

/** Records a failure. Its `failures` is 1 if the source has not just failed on the same account. */
export function noteTry(source: SourceState, signal: Signal, baseline: Baseline): Try {
  const { timeMs, target, fit } = signal;
  const earlier = target === undefined ? undefined : source.tries.find((old) => old.target === target);
  if (earlier) {
    earlier.failures += 1;
    return earlier;
  }
  const gapMs = Math.abs(timeMs - (source.tries.at(-1)?.timeMs ?? -Infinity));
  const evidence =
    fit === 'own'
      ? familiarEvidence(source, signal, gapMs)
      : unfamiliarEvidence(source, signal, baseline, gapMs);
  source.evidence = Math.max(SOURCE.minEvidence, source.evidence + evidence);
  const attempt: Try = { timeMs, fit, failures: 1, target, known: signal.known, counted: undefined };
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

/** Keeps an unusual success, one for each account. */
export function addSuspect(source: SourceState, signal: Signal): void {
  if (source.suspects?.some(({ target }) => target === signal.target)) return;
  pushCapped((source.suspects ??= []), signal, MAX_SUSPECTS);
}

/** Notes an account whose owner uses this source. An attacker who returns to an account of his is no such owner. */
export function addRegular(source: SourceState, { target }: Signal): void {
  if (target === undefined || source.regulars?.includes(target)) return;
  if (source.suspects?.some((suspect) => suspect.target === target)) return;
  pushCapped((source.regulars ??= []), target, MAX_REGULARS);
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

/** Whether several account owners have denied logins from this source. */
export const isReported = (
  source: SourceState | undefined,
  site: SiteView | undefined,
  timeMs: number,
): boolean =>
  source?.reported !== undefined &&
  timeMs < source.reported.untilMs &&
  !site?.dismissed.includes(source.reported.incidentId);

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
