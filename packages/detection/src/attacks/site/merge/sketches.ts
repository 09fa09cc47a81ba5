import { busiest, countOf, type Counts } from '../../../stats/counts.js';
import { addDistinct, type Distinct } from '../../../stats/distinct.js';
import { MAX_SOURCES } from '../../campaigns/campaign.js';
import type { Merge } from './fields.js';

/** As many as the largest of the counts holds. A smaller one trims itself when it next gains a name. */
const MAX_NAMES = 2 * MAX_SOURCES;

export const mergeCounts: Merge<Counts> = (base, mine, theirs) => {
  const of = Object.fromEntries(
    Object.keys({ ...theirs.of, ...mine.of }).map((name) => [
      name,
      countOf(theirs, name) + countOf(mine, name) - countOf(base, name),
    ]),
  );
  const kept = busiest({ size: 0, of }, MAX_NAMES);
  return { size: kept.length, of: Object.fromEntries(kept.map(({ name, count }) => [name, count])) };
};

export const mergeDistinct: Merge<Distinct> = (base, mine, theirs) => {
  const [before, kept] = [new Set(base.hashes), new Set(mine.hashes)];
  const merged: Distinct = mine.registers
    ? {
        hashes: [],
        registers: mine.registers.map((rank, index) => Math.max(rank, theirs.registers?.[index] ?? 0)),
      }
    : { ...theirs, hashes: theirs.hashes.filter((hash) => kept.has(hash) || !before.has(hash)) };
  for (const hash of mine.registers ? theirs.hashes : mine.hashes)
    if (!before.has(hash)) addDistinct(merged, hash);
  return merged;
};
