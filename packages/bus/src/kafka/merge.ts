import { BATCH_WEIGHT } from '../batching.js';
import type { Entry, PartitionQueue } from './partition-queue.js';

const MAX_BATCH_BYTES = 16 * 2 ** 20;
export const MAX_HOLD_MS = 5000;

/** Merges partitions by `orderMs`, so that a backlog is handled nearly as if it lay in one. */
export class Merger<Item> {
  readonly #queues: PartitionQueue<Item>[];
  readonly #emptySinceMs = new Map<PartitionQueue<Item>, number>();

  constructor(queues: PartitionQueue<Item>[]) {
    this.#queues = queues;
  }

  /** The next record of a partition that is still being fetched may be older than all that are here. */
  #holdsBack(queue: PartitionQueue<Item>, nowMs: number): boolean {
    if (!queue.hasUnfetched) {
      this.#emptySinceMs.delete(queue);
      return false;
    }
    const sinceMs = this.#emptySinceMs.get(queue) ?? nowMs;
    this.#emptySinceMs.set(queue, sinceMs);
    return nowMs - sinceMs < MAX_HOLD_MS;
  }

  takeBatch(nowMs: number, fullWeight = BATCH_WEIGHT): { entries: Entry<Item>[]; full: boolean } {
    const entries: Entry<Item>[] = [];
    let [weight, bytes] = [0, 0];
    while (weight < 2 * fullWeight && bytes < MAX_BATCH_BYTES) {
      let closing = weight >= fullWeight;
      let earliest: Entry<Item> | undefined;
      let source: PartitionQueue<Item> | undefined;
      for (const queue of this.#queues) {
        const entry = queue.peek();
        if (!entry) closing = this.#holdsBack(queue, nowMs) || closing;
        else if (!earliest || entry.orderMs < earliest.orderMs) [earliest, source] = [entry, queue];
      }
      // Records with the same time were one batch upstream, and their order can be restored only within a batch.
      if (!earliest || !source || (closing && earliest.orderMs !== entries.at(-1)?.orderMs)) break;
      source.take();
      this.#emptySinceMs.delete(source);
      entries.push(earliest);
      weight += earliest.weight;
      bytes += earliest.bytes;
    }
    return { entries, full: weight >= fullWeight || bytes >= MAX_BATCH_BYTES };
  }
}
