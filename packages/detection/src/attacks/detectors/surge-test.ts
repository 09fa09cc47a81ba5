import { HOUR_MS, SECOND_MS } from '../../time.js';
import { type Baseline, type Channel, ordinaryOdds, successesPerMs } from '../site/baseline.js';
import { type Bucket, COLUMN, type Traffic, WIDTH_MS } from '../site/traffic.js';

/** Someone who mistyped has usually tried again by then. */
const SETTLED_AFTER_MS = 90 * SECOND_MS;
const LONGEST_WINDOW_MS = 8 * HOUR_MS;
/** So many strangers within seconds, and hardly a success, is an attack on any site. */
const FLOOD = { strangers: 100, withinMs: 30 * SECOND_MS, perSuccess: 6 };

export interface Surge {
  channel: Channel;
  fromMs: number;
  strangers: number;
  successes: number;
  /** The most that would have been ordinary. */
  ordinary: number;
  /** The log-likelihood ratio of an attack against ordinary traffic. */
  evidence: number;
}

export interface SurgeQuery {
  channel: Channel;
  timeMs: number;
  /** Windows start after this time. */
  afterMs: number;
  /** Leaves out the telling strangers, where a campaign already accounts for them. */
  exceptTelling: boolean;
  leastStrangers: number;
  leastEvidence: number;
}

/** The binomial log-likelihood ratio of the share that was seen against the share that is ordinary. */
function evidenceOf(strangers: number, honest: number, odds: number): number {
  const total = strangers + honest;
  const fromStrangers = strangers * Math.log((strangers / total) * (1 + 1 / odds));
  return fromStrangers + (honest > 0 ? honest * Math.log((honest / total) * (1 + odds)) : 0);
}

/** How many successes a count of mistakes or newcomers usually goes with, leaving out what may be chance. */
const impliedBy = (count: number, usual: number, baseline: Baseline): number =>
  ((count - 2 * Math.sqrt(count)) * (baseline.successes + 20)) / (usual + 20);

function scan(buckets: Bucket[], widthMs: number, baseline: Baseline, query: SurgeQuery): Surge | undefined {
  const { channel, timeMs } = query;
  const odds = ordinaryOdds(baseline, channel);
  const usualRate = successesPerMs(baseline);
  const forgivenColumn = channel === 'telling' ? COLUMN.forgivenTelling : COLUMN.forgiven;
  const strangerColumn = COLUMN[channel];
  let best: Surge | undefined;
  let [strangers, successes, fresh, newcomers, mistakes] = [0, 0, 0, 0, 0];
  for (let index = buckets.length - 1; index >= 0; index--) {
    const bucket = buckets[index] as Bucket;
    const fromMs = bucket[0];
    if (fromMs > timeMs) continue;
    if (fromMs <= query.afterMs || timeMs - fromMs > LONGEST_WINDOW_MS) break;
    const except = query.exceptTelling ? bucket[COLUMN.telling] - bucket[COLUMN.forgivenTelling] : 0;
    const here = bucket[strangerColumn] - bucket[forgivenColumn] - except;
    strangers += here;
    successes += bucket[COLUMN.successes];
    newcomers += bucket[COLUMN.newcomers];
    mistakes += bucket[COLUMN.mistakes];
    if (timeMs - fromMs - widthMs < SETTLED_AFTER_MS) fresh += bucket[COLUMN.successes];
    if (here <= 0 || strangers < query.leastStrangers) continue;

    // A sale brings more typos and new faces along with more strangers, and bots do not sleep at night.
    // An attack brings only strangers. So they are held against whichever of these explains most of them.
    const spanMs = timeMs - fromMs;
    const honest = Math.max(
      successes,
      usualRate * spanMs,
      impliedBy(mistakes, baseline.mistakes, baseline),
      impliedBy(newcomers, baseline.newcomers, baseline),
    );
    const freshShare = Math.max(fresh / (successes + 1), Math.min(1, SETTLED_AFTER_MS / (spanMs + 1)));
    const usual = freshShare * odds.fresh + (1 - freshShare) * odds.settled;
    const isFlood =
      strangers >= FLOOD.strangers &&
      spanMs <= FLOOD.withinMs &&
      strangers >= FLOOD.perSuccess * Math.max(successes, usualRate * spanMs) &&
      strangers > (baseline.strangers / Math.max(baseline.spanMs, 1)) * 4 * FLOOD.withinMs;
    if (!isFlood && strangers <= usual * honest) continue;
    const evidence = isFlood ? strangers : evidenceOf(strangers, honest, usual);
    if (evidence >= (best?.evidence ?? query.leastEvidence)) {
      best = { channel, fromMs, strangers, successes, ordinary: usual * honest, evidence };
    }
  }
  return best;
}

/**
 * Looks for the moment since which strangers have been too many to be ordinary. Like CUSUM it takes the best
 * of all starting points, but from counts, so that a failure can still be forgiven after it was counted.
 */
export const findSurge = (traffic: Traffic, baseline: Baseline, query: SurgeQuery): Surge | undefined =>
  scan(traffic.fine, WIDTH_MS.fine, baseline, query) ??
  scan(traffic.coarse, WIDTH_MS.coarse, baseline, query);
