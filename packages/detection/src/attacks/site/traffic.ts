import { MINUTE_MS, SECOND_MS } from '../../time.js';
import type { Try } from '../source.js';

/** The logins of one stretch of event time. */
export type Bucket = [
  startMs: number,
  successes: number,
  /** Successes on a new account, device or network. */
  newcomers: number,
  /** Failures from a familiar place, or that a success followed. */
  mistakes: number,
  unfamiliar: number,
  strong: number,
  /** Of the unfamiliar and of the strong failures, those that a success followed. */
  forgiven: number,
  forgivenStrong: number,
  /** 1 once the baseline has taken this bucket in. */
  learned: number,
  /** Of the unfamiliar failures that are not forgiven, those on accounts that have signed in. */
  onAccounts: number,
  /** Of those on unknown names, the ones whose source went on to try again or to sign up. */
  people: number,
  /** Successes on a device that is new to the account: in a familiar place, and in an unfamiliar one. */
  newDevices: number,
  newClients: number,
];
export const COLUMN = {
  successes: 1,
  newcomers: 2,
  mistakes: 3,
  unfamiliar: 4,
  strong: 5,
  forgiven: 6,
  forgivenStrong: 7,
  learned: 8,
  onAccounts: 9,
  people: 10,
  newDevices: 11,
  newClients: 12,
} as const;
export type Column = (typeof COLUMN)[keyof typeof COLUMN];

/** The same logins at two resolutions, oldest first. Stretches without a login have no bucket. */
export interface Traffic {
  fine: Bucket[];
  coarse: Bucket[];
}

export const WIDTH_MS = { fine: 10 * SECOND_MS, coarse: 5 * MINUTE_MS };
const MAX_BUCKETS = { fine: 90, coarse: 96 };

/** Logins go where their own time puts them, so a partition that lags fills in the past and makes no spike. */
function bucketAt(buckets: Bucket[], widthMs: number, max: number, timeMs: number): Bucket {
  const startMs = Math.floor(timeMs / widthMs) * widthMs;
  let index = buckets.length - 1;
  while (index >= 0 && (buckets[index] as Bucket)[0] > startMs) index--;
  const found = buckets[index];
  if (found?.[0] === startMs) return found;
  const bucket: Bucket = [startMs, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  if (index === buckets.length - 1) buckets.push(bucket);
  else buckets.splice(index + 1, 0, bucket);
  if (buckets.length <= max) return bucket;
  // Dropping from the far end leaves room for a backlog that is older than everything here.
  if (index < 0 || startMs - (buckets[0] as Bucket)[0] < (max / 4) * widthMs) buckets.pop();
  else buckets.shift();
  return bucket;
}

export function count(traffic: Traffic, timeMs: number, column: Column, amount = 1): void {
  bucketAt(traffic.fine, WIDTH_MS.fine, MAX_BUCKETS.fine, timeMs)[column] += amount;
  bucketAt(traffic.coarse, WIDTH_MS.coarse, MAX_BUCKETS.coarse, timeMs)[column] += amount;
}

/** Adds to `into` what has been counted in `now` since it was `before`. */
export function addTrafficSince(before: Traffic, now: Traffic, into: Traffic): Traffic {
  for (const scale of ['fine', 'coarse'] as const) {
    const earlier = new Map(before[scale].map((bucket) => [bucket[0], bucket]));
    for (const bucket of now[scale]) {
      const old = earlier.get(bucket[0]);
      if (old?.every((value, column) => value === bucket[column])) continue;
      const sum = bucketAt(into[scale], WIDTH_MS[scale], MAX_BUCKETS[scale], bucket[0]);
      for (const column of Object.values(COLUMN))
        sum[column] = Math.max(0, sum[column] + bucket[column] - (old?.[column] ?? 0));
      sum[COLUMN.learned] = Math.min(1, sum[COLUMN.learned]);
    }
  }
  return into;
}

/** Corrects the count of an earlier time, where that is still held. */
export function recount(traffic: Traffic, timeMs: number, column: Column, amount: number): void {
  for (const scale of ['fine', 'coarse'] as const) {
    const bucket = traffic[scale].findLast(([startMs]) => startMs <= timeMs);
    if (bucket && timeMs < bucket[0] + WIDTH_MS[scale]) bucket[column] = Math.max(0, bucket[column] + amount);
  }
}

/** Takes a failure out of the evidence for a surge, because a success has explained it or a campaign has claimed it. */
export function uncountFailure(traffic: Traffic, attempt: Try, why: 'forgiven' | 'claimed'): void {
  const { timeMs, counted } = attempt;
  if (!counted) return;
  const isForgiven = why === 'forgiven';
  recount(traffic, timeMs, isForgiven ? COLUMN.forgiven : COLUMN.unfamiliar, isForgiven ? 1 : -1);
  if (counted === 'strong')
    recount(traffic, timeMs, isForgiven ? COLUMN.forgivenStrong : COLUMN.strong, isForgiven ? 1 : -1);
  if (attempt.known) recount(traffic, timeMs, COLUMN.onAccounts, -1);
  if (attempt.person && !isForgiven) recount(traffic, timeMs, COLUMN.people, -1);
  attempt.counted = undefined;
}

/** The sum of a column between about these times. */
export function sumBetween({ fine, coarse }: Traffic, fromMs: number, toMs: number, column: Column): number {
  const [buckets, widthMs] =
    (fine[0]?.[0] ?? Infinity) <= fromMs ? [fine, WIDTH_MS.fine] : [coarse, WIDTH_MS.coarse];
  return buckets.reduce(
    (sum, bucket) => (bucket[0] + widthMs > fromMs && bucket[0] <= toMs ? sum + bucket[column] : sum),
    0,
  );
}
