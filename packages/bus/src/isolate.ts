import { isBug, type Transaction } from '#store';

export interface Isolated<Item, Result> {
  results: Result[];
  faults: { item: Item; error: unknown }[];
}

/**
 * Runs `work` on a batch. If an item runs into a bug, halves the batch until that item stands alone,
 * so that the others go through. Any other failure is thrown, and the whole batch comes again.
 */
export async function isolateFaults<Item, Result>(
  tx: Transaction,
  items: Item[],
  work: (items: Item[]) => Promise<Result[]>,
): Promise<Isolated<Item, Result>> {
  const [item] = items;
  if (item === undefined) return { results: [], faults: [] };
  try {
    return { results: await tx.attempt(() => work(items)), faults: [] };
  } catch (error) {
    if (!isBug(error)) throw error;
    if (items.length === 1) return { results: [], faults: [{ item, error }] };
  }
  const middle = Math.ceil(items.length / 2);
  const first = await isolateFaults(tx, items.slice(0, middle), work);
  const second = await isolateFaults(tx, items.slice(middle), work);
  return { results: [...first.results, ...second.results], faults: [...first.faults, ...second.faults] };
}
