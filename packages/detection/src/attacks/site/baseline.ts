import { fade } from '../../stats/decay.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../time.js';
import { type Bucket, COLUMN, WIDTH_MS } from './traffic.js';

const HALF_LIFE_MS = 7 * DAY_MS;
/** By then the successes that forgive a bucket's failures have come. */
const LEARNED_AFTER_MS = 10 * MINUTE_MS;
const SUMS = [
  'successes',
  'newcomers',
  'mistakes',
  'strangers',
  'telling',
  'forgiven',
  'forgivenTelling',
] as const;

/** The site's ordinary traffic: fading sums of the buckets in which no attack was running. */
export type Baseline = Record<(typeof SUMS)[number], number> & { spanMs: number; untilMs: number };

export type Channel = 'strangers' | 'telling';

/** Until a site has shown otherwise, strangers are assumed to be common: as if seen beside 20 successes. */
const PRIOR = { successes: 20, strangers: 15, telling: 10 };
/** Ordinary days differ, so only what exceeds the usual level this many times is evidence. */
const SLACK = 2;
/** However clean a site is, this many strangers a success are never evidence. */
const LEAST_ODDS = {
  strangers: { fresh: 0.12, settled: 0.04 },
  telling: { fresh: 0.03, settled: 0.005 },
};

export const newBaseline = (): Baseline => ({
  successes: 0,
  newcomers: 0,
  mistakes: 0,
  strangers: 0,
  telling: 0,
  forgiven: 0,
  forgivenTelling: 0,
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
    if (endMs + LEARNED_AFTER_MS > timeMs) return;
    if (bucket[COLUMN.learned] === 1) continue;
    bucket[COLUMN.learned] = 1;
    const elapsedMs = baseline.untilMs === 0 ? 0 : Math.min(endMs - baseline.untilMs, DAY_MS);
    const spanMs = Math.max(WIDTH_MS.coarse, elapsedMs);
    baseline.untilMs = Math.max(baseline.untilMs, endMs);
    if (isUnderAttack(bucket[0], endMs)) continue;
    const kept = fade(spanMs, HALF_LIFE_MS);
    for (const sum of SUMS) baseline[sum] = baseline[sum] * kept + bucket[COLUMN[sum]];
    baseline.spanMs = baseline.spanMs * kept + spanMs;
  }
}

/** The most strangers a success that are still ordinary: before their own success can have come, and after. */
export function ordinaryOdds(baseline: Baseline, channel: Channel): { fresh: number; settled: number } {
  const forgiven = channel === 'telling' ? baseline.forgivenTelling : baseline.forgiven;
  const odds = (strangers: number): number =>
    (SLACK * (strangers + PRIOR[channel])) / (baseline.successes + PRIOR.successes);
  return {
    fresh: Math.max(LEAST_ODDS[channel].fresh, odds(baseline[channel])),
    settled: Math.max(LEAST_ODDS[channel].settled, odds(baseline[channel] - forgiven)),
  };
}

export const successesPerMs = (baseline: Baseline): number =>
  baseline.successes / Math.max(baseline.spanMs, HOUR_MS);

/** The share of an honest address's logins that are strangers, kept within what leaves an attack detectable. */
export function honestShare(baseline: Baseline, channel: Channel): number {
  const [prior, least] = channel === 'telling' ? [2, 0.08] : [5, 0.15];
  const share = (baseline[channel] + prior) / (baseline[channel] + baseline.successes + PRIOR.successes);
  return Math.min(0.4, Math.max(least, share));
}

const SMALL_SITE_LOGINS_A_DAY = 10_000;

/** A site with more people has odder ones, so one address or account must show this much more. 0 on a small site. */
export const logOfSize = (baseline: Baseline): number =>
  Math.log(Math.max(1, (successesPerMs(baseline) * DAY_MS) / SMALL_SITE_LOGINS_A_DAY));
