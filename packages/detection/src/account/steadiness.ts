import { DAY_MS } from '../time.js';
import type { DeviceRecord, Steadiness } from './profile.js';

/** Providers renumber a line hardly ever, monthly, weekly, daily, or at each connection as carriers do. */
const LEASES = [
  { movesADay: 0.003, share: 0.3 },
  { movesADay: 0.04, share: 0.3 },
  { movesADay: 0.2, share: 0.2 },
  { movesADay: 1.5, share: 0.15 },
  { movesADay: 50, share: 0.05 },
];
/** Even on a fixed line a device goes visiting, and even a carrier hands out a block twice. */
const CHANCE = { least: 0.02, most: 0.9 };
/** People change their provider, so no kind of lease is ever ruled out. */
const SWITCH_CHANCE = 0.01;
const PER_MILLE = 1000;

/** For each kind of lease: how likely it is, and the chance that it has moved the line since the last login. */
const leasesAt = ({ lastMs, odds }: Steadiness, timeMs: number): [number, number][] =>
  LEASES.map(({ movesADay, share }, at) => [
    ((odds?.[at] ?? share * PER_MILLE) / PER_MILLE) * (1 - SWITCH_CHANCE) + share * SWITCH_CHANCE,
    CHANCE.most - (CHANCE.most - CHANCE.least) * Math.exp((-movesADay * Math.abs(timeMs - lastMs)) / DAY_MS),
  ]);

/** The chance that the device's own login at this time comes from a new block of a provider that it knows. */
export const chanceOfMoving = ({ steadiness }: DeviceRecord, timeMs: number): number =>
  steadiness ? leasesAt(steadiness, timeMs).reduce((sum, [odds, chance]) => sum + odds * chance, 0) : 1;

/** Counts a trusted login on a fixed line. `hasMoved` is undefined on a new provider, which says nothing of leases. */
export function learnSteadiness(record: DeviceRecord, timeMs: number, hasMoved: boolean | undefined): void {
  const { steadiness } = record;
  if (!steadiness) {
    record.steadiness = { logins: 1, lastMs: timeMs, odds: undefined };
    return;
  }
  steadiness.logins += 1;
  if (hasMoved === undefined || timeMs < steadiness.lastMs) return;
  const odds = leasesAt(steadiness, timeMs).map(
    ([prior, chance]) => prior * (hasMoved ? chance : 1 - chance),
  );
  const total = odds.reduce((sum, each) => sum + each);
  steadiness.odds = odds.map((each) => Math.round((PER_MILLE * each) / total));
  steadiness.lastMs = timeMs;
}
