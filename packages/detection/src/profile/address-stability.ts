// Learns how often a device's provider gives it a new prefix, by Bayes' rule over a few kinds of lease.
import { ADDRESS_STABILITY } from '../parameters/profile.js';
import { DAY_MS } from '../time.js';
import type { AddressStability, DeviceRecord } from './profile.js';

const PER_MILLE = 1000;

interface Lease {
  prior: number;
  chance: number;
}

/** For each kind of lease: how likely it is, and the chance that it has moved the line since the last login. */
function leasesAt({ lastMs, odds }: AddressStability, timeMs: number): Lease[] {
  const { leases, switchChance, minMoveChance, maxMoveChance } = ADDRESS_STABILITY;
  return leases.map(({ movesPerDay, share }, at) => ({
    prior: ((odds?.[at] ?? share * PER_MILLE) / PER_MILLE) * (1 - switchChance) + share * switchChance,
    chance:
      maxMoveChance -
      (maxMoveChance - minMoveChance) * Math.exp((-movesPerDay * Math.abs(timeMs - lastMs)) / DAY_MS),
  }));
}

/** The chance that the device's own login at this time comes from a new prefix of a provider that it knows. */
export const chanceOfMoving = ({ steadiness: stability }: DeviceRecord, timeMs: number): number =>
  stability ? leasesAt(stability, timeMs).reduce((sum, { prior, chance }) => sum + prior * chance, 0) : 1;

/** Counts a trusted login on a fixed line. `hasMoved` is undefined on a new provider, which says nothing of leases. */
export function learnAddressStability(
  record: DeviceRecord,
  timeMs: number,
  hasMoved: boolean | undefined,
): void {
  const stability = record.steadiness;
  if (!stability) {
    record.steadiness = { logins: 1, lastMs: timeMs, odds: undefined };
    return;
  }
  stability.logins += 1;
  if (hasMoved === undefined || timeMs < stability.lastMs) return;
  const odds = leasesAt(stability, timeMs).map(
    ({ prior, chance }) => prior * (hasMoved ? chance : 1 - chance),
  );
  const total = odds.reduce((sum, each) => sum + each);
  stability.odds = odds.map((each) => Math.round((PER_MILLE * each) / total));
  stability.lastMs = timeMs;
}
