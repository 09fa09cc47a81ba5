export interface Tally {
  name: string;
  count: number;
}

/** Counts of the commonest names. When it holds twice as many as it must keep, the rarer half is dropped. */
export interface Counts {
  size: number;
  of: Record<string, number>;
}

export const newCounts = (): Counts => ({ size: 0, of: {} });

export function countOf(counts: Counts, name: string): number {
  const count = counts.of[name];
  return typeof count === 'number' ? count : 0;
}

/** Ties go by name, so that the order in which partitions deliver does not show. */
export const busiest = (counts: Counts, max: number): Tally[] =>
  Object.entries(counts.of)
    .filter(([, count]) => count > 0)
    .sort((one, other) => other[1] - one[1] || (one[0] < other[0] ? -1 : 1))
    .slice(0, max)
    .map(([name, count]) => ({ name, count }));

/** Good and Turing: the more names have come just once among `total`, the likelier it is that the next one is new. */
export function unseenShare(counts: Counts, total: number): number {
  const repeated = Object.values(counts.of).reduce((sum, count) => (count > 1 ? sum + count : sum), 0);
  return Math.max(1, total - repeated) / (total + 1);
}

function refill(counts: Counts, tallies: Tally[], factor: number): void {
  counts.of = {};
  counts.size = tallies.length;
  for (const { name, count } of tallies) counts.of[name] = Math.ceil(count * factor);
}

export function addCount(counts: Counts, name: string | undefined, keep: number, amount = 1): void {
  if (name === undefined) return;
  const count = counts.of[name];
  if (typeof count === 'number') {
    counts.of[name] = count + amount;
    return;
  }
  if (counts.size >= 2 * keep) refill(counts, busiest(counts, keep), 1);
  counts.of[name] = amount;
  counts.size += 1;
}

/** Forgets a name, and returns its count. */
export function removeCount(counts: Counts, name: string): number {
  const count = countOf(counts, name);
  if (Object.hasOwn(counts.of, name) && Reflect.deleteProperty(counts.of, name)) counts.size -= 1;
  return count;
}

export const halveCounts = (counts: Counts): void =>
  refill(
    counts,
    busiest(counts, counts.size).filter(({ count }) => count > 1),
    0.5,
  );
