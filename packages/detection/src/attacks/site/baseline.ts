import { BASELINE, SOURCE } from '../../parameters/attacks.js';
import { fade } from '../../stats/decay.js';
import { DAY_MS, HOUR_MS } from '../../time.js';
import type { FailureClass } from '../signal.js';
import { type Bucket, COLUMN, WIDTH_MS } from './traffic.js';

const SUMS = [
  'successes',
  'newcomers',
  'mistakes',
  'unfamiliar',
  'strong',
  'forgiven',
  'forgivenStrong',
  'people',
  'newDevices',
  'newClients',
] as const;

/** The site's ordinary traffic: fading sums of the buckets in which no attack was running. */
export type Baseline = Record<(typeof SUMS)[number], number> & { spanMs: number; untilMs: number };

export const newBaseline = (): Baseline => ({
  successes: 0,
  newcomers: 0,
  mistakes: 0,
  unfamiliar: 0,
  strong: 0,
  forgiven: 0,
  forgivenStrong: 0,
  people: 0,
  newDevices: 0,
  newClients: 0,
  spanMs: 0,
  untilMs: 0,
});

export function learnBaseline(
  baseline: Baseline,
  buckets: Bucket[],
  timeMs: number,
  isUnderAttack: (fromMs: number, toMs: number) => boolean,
): void {
  for (const bucket of buckets) {
    const endMs = bucket[0] + WIDTH_MS.coarse;
    if (endMs + BASELINE.learnedAfterMs > timeMs) return;
    if (bucket[COLUMN.learned] === 1) continue;
    bucket[COLUMN.learned] = 1;
    const elapsedMs = baseline.untilMs === 0 ? 0 : Math.min(endMs - baseline.untilMs, DAY_MS);
    const spanMs = Math.max(WIDTH_MS.coarse, elapsedMs);
    baseline.untilMs = Math.max(baseline.untilMs, endMs);
    if (isUnderAttack(bucket[0], endMs)) continue;
    const kept = fade(spanMs, BASELINE.halfLifeMs);
    for (const sum of SUMS) baseline[sum] = baseline[sum] * kept + bucket[COLUMN[sum]];
    baseline.spanMs = baseline.spanMs * kept + spanMs;
  }
}

/** The most failures per success that are still ordinary: before typos can have been forgiven, and after. */
export function ordinaryOdds(
  baseline: Baseline,
  failureClass: FailureClass,
): { fresh: number; settled: number } {
  const { slack, prior, minOdds } = BASELINE;
  const forgiven = failureClass === 'strong' ? baseline.forgivenStrong : baseline.forgiven;
  const odds = (failures: number): number =>
    (slack * (failures + prior[failureClass])) / (baseline.successes + prior.successes);
  return {
    fresh: Math.max(minOdds[failureClass].fresh, odds(baseline[failureClass])),
    settled: Math.max(minOdds[failureClass].settled, odds(baseline[failureClass] - forgiven)),
  };
}

/** One of the baseline's sums as a rate. */
export const usualPerMs = (baseline: Baseline, sum: number): number =>
  sum / Math.max(baseline.spanMs, HOUR_MS);

export const successesPerMs = (baseline: Baseline): number => usualPerMs(baseline, baseline.successes);

/** The share of an honest source's logins that are failures of this class. */
export function honestShare(baseline: Baseline, failureClass: FailureClass): number {
  const { prior, min } = SOURCE.honestShare[failureClass];
  const failures = baseline[failureClass];
  const share = (failures + prior) / (failures + baseline.successes + BASELINE.prior.successes);
  return Math.min(SOURCE.honestShare.max, Math.max(min, share));
}

/** The extra evidence that a big site asks of one source or account, since it has more odd users. 0 on a small site. */
export const logOfSize = (baseline: Baseline): number =>
  Math.log(Math.max(1, (successesPerMs(baseline) * DAY_MS) / BASELINE.smallSiteLoginsPerDay));
