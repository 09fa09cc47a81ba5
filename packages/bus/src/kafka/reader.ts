import { LRUCache } from 'lru-cache';
import type { Logger } from '#runtime';
import type { PartitionPosition } from '#store';
import type { Backlog } from '../bus.js';
import { Wakeup } from '../waiting.js';
import { Client } from './client.js';
import type { ConnectionFactory } from './connections.js';
import { Fetcher } from './fetcher.js';
import { MAX_HOLD_MS, Merger } from './merge.js';
import { type Decoding, type Entry, PartitionQueue } from './partition-queue.js';

const CONNECT_WITHIN_MS = 10_000;
// A part never comes if its sender died, or if this consumer handled it before a restart.
const WAIT_FOR_PARTS_MS = 2000;

export class PartitionsChanged extends Error {}

/** Fetches some partitions of a topic from given positions, and merges them into batches. It stores no offsets. */
export class Reader<Item> {
  readonly queues: PartitionQueue<Item>[];
  readonly #topic: string;
  readonly #client: Client;
  readonly #merger: Merger<Item>;
  readonly #arrivals = new Wakeup();
  readonly #ended = new AbortController();
  readonly #missingParts = new LRUCache<string, number>({ max: 1000 });
  #fetchers: Fetcher<Item>[] = [];

  constructor(
    factory: ConnectionFactory,
    decoding: Decoding<Item>,
    positions: PartitionPosition[],
    log: Logger,
  ) {
    const topic = (this.#topic = decoding.topic);
    this.#client = new Client(factory, topic, log.child({ topic }));
    this.queues = positions.map((position) => new PartitionQueue(position, decoding, log));
    this.#merger = new Merger(this.queues);
  }

  /** Aborts, with the cause, when fetching has failed or the reader is closed. */
  get ended(): AbortSignal {
    return this.#ended.signal;
  }

  get hasUnfetched(): boolean {
    return this.queues.some((queue) => queue.hasUnfetched);
  }

  async start(): Promise<void> {
    const topic = this.#topic;
    const partitions = this.queues.map(({ partition }) => partition);
    const leaders = await this.#client.call(CONNECT_WITHIN_MS, (cluster) =>
      Object.entries(cluster.findLeaderForPartitions(topic, partitions)),
    );
    if (leaders.flatMap(([, led]) => led).length < partitions.length)
      throw new PartitionsChanged(`the partitions of ${topic} have changed`);
    this.#fetchers = leaders.map(([nodeId, led]) => {
      const own = this.queues.filter(({ partition }) => led.includes(partition));
      const fetcher = new Fetcher(this.#client, { nodeId, topic }, own);
      fetcher.run(this.ended, this.#arrivals.notify).catch((error: unknown) => this.#ended.abort(error));
      return fetcher;
    });
  }

  /**
   * The parts of an upstream batch reach their partitions a moment apart. Their order can be restored only within
   * one batch here, so it waits a little for the rest of the last one.
   */
  async takeBatch(fullWeight?: number): Promise<{ entries: Entry<Item>[]; full: boolean }> {
    const batch = this.#take(fullWeight);
    const last = batch.entries.at(-1)?.siblings?.batch;
    const untilMs = performance.now() + WAIT_FOR_PARTS_MS;
    let hasWaited = false;
    while (last !== undefined && (this.#missingParts.get(last) ?? 0) > 0 && !this.ended.aborted) {
      // The batch must not grow by the records of others.
      const [next] = this.queues.flatMap((queue) => queue.peek() ?? []).sort((a, b) => a.orderMs - b.orderMs);
      if ((next && next.siblings?.batch !== last) || performance.now() >= untilMs) break;
      const { entries } = this.#take(1);
      batch.entries.push(...entries);
      if (entries.length > 0) continue;
      await this.#arrivals.wait(untilMs - performance.now(), this.ended);
      hasWaited = true;
    }
    // What woke it may have been other records, and nothing else would announce those.
    if (hasWaited) this.#arrivals.notify();
    return batch;
  }

  #take(fullWeight?: number): { entries: Entry<Item>[]; full: boolean } {
    const batch = this.#merger.takeBatch(performance.now(), fullWeight);
    for (const fetcher of this.#fetchers) fetcher.drained.notify();
    for (const { siblings } of batch.entries) {
      if (!siblings) continue;
      const own = siblings.partitions.filter((one) => this.queues.some(({ partition }) => partition === one));
      this.#missingParts.set(siblings.batch, (this.#missingParts.get(siblings.batch) ?? own.length) - 1);
    }
    return batch;
  }

  /** Waits until more has been fetched, or a partition that holds the others back may be passed over. */
  waitForRecords(signal: AbortSignal): Promise<void> {
    return this.#arrivals.wait(MAX_HOLD_MS, signal);
  }

  close(): void {
    this.#ended.abort();
    this.#client.close();
  }
}

/** Makes a reader that has not been started into a backlog. */
export function backlogOf<Item>(reader: Reader<Item>, stop: AbortSignal): Backlog<Item> {
  const signal = AbortSignal.any([stop, reader.ended]);
  let started: Promise<void> | undefined;
  return {
    async read() {
      await (started ??= reader.start());
      while (!stop.aborted) {
        reader.ended.throwIfAborted();
        const { entries } = await reader.takeBatch();
        if (entries.length > 0 || !reader.hasUnfetched) return entries.map(({ item }) => item);
        await reader.waitForRecords(signal);
      }
      return [];
    },
    close: () => reader.close(),
  };
}
