import { BASELINE, FAILURE_SURGE } from '../../parameters/attacks.js';
import { binomialEvidence } from '../../stats/likelihood.js';
import type { FailureClass } from '../signal.js';
import { type Baseline, ordinaryOdds, successesPerMs } from '../site/baseline.js';
import { type Bucket, COLUMN, type Traffic, WIDTH_MS } from '../site/traffic.js';

export interface Surge {
  failureClass: FailureClass;
  fromMs: number;
  failures: number;
  successes: number;
  /** The most failures that would have been ordinary. */
  ordinary: number;
  /** The log-likelihood ratio of an attack against ordinary traffic. */
  evidence: number;
}

export interface SurgeQuery {
  failureClass: FailureClass;
  timeMs: number;
  /** Windows start after this time. */
  afterMs: number;
  /** Leaves out the strong failures, where a campaign already accounts for them. */
  exceptStrong: boolean;
  /** No campaign is running yet. */
  opens: boolean;
  minFailures: number;
  minEvidence: number;
}

/** A count, less what may be chance. */
export const beyondChance = (count: number): number =>
  count - FAILURE_SURGE.chanceDeviations * Math.sqrt(count);

/** How many successes a count of typos or newcomers usually goes with, leaving out what may be chance. */
const successesImpliedBy = (count: number, usual: number, baseline: Baseline): number =>
  (beyondChance(count) * (baseline.successes + BASELINE.prior.successes)) /
  (usual + BASELINE.prior.successes);

/** The sums of a window of buckets. */
interface Window {
  /** Unforgiven failures of the class that is tested. */
  failures: number;
  unfamiliar: number;
  onAccounts: number;
  people: number;
  successes: number;
}

/**
 * The failures that are left once the newcomers are taken out who mistake the sign-in form for the sign-up form.
 * Each one who is seen to try again or to sign up stands for several who are not.
 */
function withoutNewcomers(
  { failures, unfamiliar, onAccounts, people, successes }: Window,
  baseline: Baseline,
): number {
  const { standsFor, slack } = FAILURE_SURGE.people;
  const usual = (slack * successes * baseline.people) / (baseline.successes + BASELINE.prior.successes);
  const share = Math.min(
    1,
    (standsFor * Math.max(0, people - usual - 1)) / Math.max(1, unfamiliar - onAccounts),
  );
  return failures - share * Math.max(0, failures - onAccounts);
}

/** A list nearly always has some of a site's accounts. Without one, newcomers are given time to sign up. */
function isTooEarly({ failures, onAccounts }: Window, spanMs: number, baseline: Baseline): boolean {
  const { minFamiliarLogins, waitMs, failuresAtOnce, failuresAfterWait } = FAILURE_SURGE.people.noAccounts;
  const knowsItsAccounts = baseline.successes - baseline.newcomers >= minFamiliarLogins;
  return (
    knowsItsAccounts && onAccounts <= 0 && failures < (spanMs < waitMs ? failuresAtOnce : failuresAfterWait)
  );
}

function scan(
  buckets: Bucket[],
  widthMs: number,
  baseline: Baseline,
  query: SurgeQuery,
): Surge | 'wait' | undefined {
  const { failureClass, timeMs } = query;
  const { maxWindowMs, settledAfterMs } = FAILURE_SURGE;
  const odds = ordinaryOdds(baseline, failureClass);
  const usualRate = successesPerMs(baseline);
  const forgivenColumn = failureClass === 'strong' ? COLUMN.forgivenStrong : COLUMN.forgiven;
  const failureColumn = COLUMN[failureClass];
  let best: Surge | undefined;
  let mustWait = false;
  const window: Window = { failures: 0, unfamiliar: 0, onAccounts: 0, people: 0, successes: 0 };
  let [fresh, newcomers, mistakes] = [0, 0, 0];
  for (let index = buckets.length - 1; index >= 0; index--) {
    const bucket = buckets[index] as Bucket;
    const fromMs = bucket[0];
    if (fromMs > timeMs) continue;
    if (fromMs <= query.afterMs || timeMs - fromMs > maxWindowMs) break;
    const except = query.exceptStrong ? bucket[COLUMN.strong] - bucket[COLUMN.forgivenStrong] : 0;
    const here = bucket[failureColumn] - bucket[forgivenColumn] - except;
    window.failures += here;
    window.unfamiliar += bucket[COLUMN.unfamiliar] - bucket[COLUMN.forgiven];
    window.onAccounts += bucket[COLUMN.onAccounts];
    window.people += bucket[COLUMN.people];
    window.successes += bucket[COLUMN.successes];
    newcomers += bucket[COLUMN.newcomers];
    mistakes += bucket[COLUMN.mistakes];
    if (timeMs - fromMs - widthMs < settledAfterMs) fresh += bucket[COLUMN.successes];
    if (here <= 0 || window.failures < query.minFailures) continue;
    const failures = withoutNewcomers(window, baseline);
    const { successes } = window;
    if (failures < query.minFailures) continue;

    // A sale brings more typos and newcomers along with its failures, and background bots do not sleep at night.
    // An attack brings only failures. So they are compared with whichever measure of honest traffic is highest.
    const spanMs = timeMs - fromMs;
    const expected = Math.max(successes, usualRate * spanMs);
    const honest = Math.max(
      expected,
      successesImpliedBy(mistakes, baseline.mistakes, baseline),
      successesImpliedBy(newcomers, baseline.newcomers, baseline),
    );
    const freshShare = Math.max(fresh / (successes + 1), Math.min(1, settledAfterMs / (spanMs + 1)));
    const usual = freshShare * odds.fresh + (1 - freshShare) * odds.settled;
    if (failures <= usual * honest) continue;
    const evidence = binomialEvidence(failures, honest, usual);
    if (evidence >= (best?.evidence ?? query.minEvidence)) {
      mustWait = query.opens && failureClass === 'unfamiliar' && isTooEarly(window, spanMs, baseline);
      best = {
        failureClass,
        fromMs,
        failures: Math.round(failures),
        successes,
        ordinary: usual * honest,
        evidence,
      };
    }
  }
  return mustWait ? 'wait' : best;
}

/**
 * Looks for the moment since which unfamiliar failures have been too many to be ordinary. Like CUSUM it takes the
 * best of all starting points, but from counts, so that a failure can still be forgiven after it was counted.
 */
export function findSurge(traffic: Traffic, baseline: Baseline, query: SurgeQuery): Surge | undefined {
  const surge =
    scan(traffic.fine, WIDTH_MS.fine, baseline, query) ??
    scan(traffic.coarse, WIDTH_MS.coarse, baseline, query);
  return surge === 'wait' ? undefined : surge;
}
