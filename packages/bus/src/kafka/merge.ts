import { BATCH_WEIGHT } from '../batching.js';
import type { Entry, Lane } from './lane.js';

const MOST_BATCH_BYTES = 16 * 2 ** 20;
export const MOST_HOLD_MS = 5000;

/** Merges partitions by `orderMs`, so that a backlog is handled nearly as if it lay in one. */
export class Merger<Item> {
  readonly #lanes: Lane<Item>[];
  readonly #starvedSinceMs = new Map<Lane<Item>, number>();

  constructor(lanes: Lane<Item>[]) {
    this.#lanes = lanes;
  }

  /** The next record of a partition that is still being fetched may be older than all that are here. */
  #holdsBack(lane: Lane<Item>, nowMs: number): boolean {
    if (!lane.hasUnfetched) {
      this.#starvedSinceMs.delete(lane);
      return false;
    }
    const sinceMs = this.#starvedSinceMs.get(lane) ?? nowMs;
    this.#starvedSinceMs.set(lane, sinceMs);
    return nowMs - sinceMs < MOST_HOLD_MS;
  }

  takeBatch(nowMs: number): { entries: Entry<Item>[]; full: boolean } {
    const entries: Entry<Item>[] = [];
    let [weight, bytes] = [0, 0];
    while (weight < 2 * BATCH_WEIGHT && bytes < MOST_BATCH_BYTES) {
      let closing = weight >= BATCH_WEIGHT;
      let earliest: Entry<Item> | undefined;
      let source: Lane<Item> | undefined;
      for (const lane of this.#lanes) {
        const entry = lane.peek();
        if (!entry) closing = this.#holdsBack(lane, nowMs) || closing;
        else if (!earliest || entry.orderMs < earliest.orderMs) [earliest, source] = [entry, lane];
      }
      // Records with the same time were one batch upstream, and their order can be restored only within a batch.
      if (!earliest || !source || (closing && earliest.orderMs !== entries.at(-1)?.orderMs)) break;
      source.take();
      this.#starvedSinceMs.delete(source);
      entries.push(earliest);
      weight += earliest.weight;
      bytes += earliest.bytes;
    }
    return { entries, full: weight >= BATCH_WEIGHT || bytes >= MOST_BATCH_BYTES };
  }
}
