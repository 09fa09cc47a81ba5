import { Wakeup, pause } from '../waiting.js';
import { type Client, listOffsets } from './client.js';
import { fetchBatches, type Fetched } from './fetch.js';
import type { PartitionQueue } from './partition-queue.js';
import { checksumOf, readRecords, type RecordBatch } from './record-batch.js';

const FETCH_BYTES = 2 ** 20;
const LONG_POLL_MS = 2000;
// A partition whose buffer has drained can join only the next request.
const SHORT_POLL_MS = 50;
// Without it, a steady trickle would cost one request for each record.
const FETCH_SPACING_MS = 10;
const CALL_WITHIN_MS = 15_000;
// A topic cannot be deleted, recreated and refilled unnoticed in less.
const TRUST_FOR_MS = 5000;

function contradicts(batch: RecordBatch, offset: number, checksum: number | null): boolean {
  if (batch.damaged || offset < batch.firstOffset || offset >= batch.nextOffset) return false;
  try {
    const record = readRecords(batch).find((candidate) => candidate.offset === offset);
    // One that is missing was compacted away, which proves nothing.
    return record !== undefined && checksumOf(record) !== checksum;
  } catch {
    // What was read before could be decoded.
    return true;
  }
}

/** Keeps the queues of one leader filled, while the consumer handles what came before. */
export class Fetcher<Item> {
  readonly drained = new Wakeup();
  readonly #client: Client;
  readonly #source: { nodeId: string; topic: string };
  readonly #askedAtMs = new Map<PartitionQueue<Item>, number>();
  #queues: PartitionQueue<Item>[];

  constructor(client: Client, source: { nodeId: string; topic: string }, queues: PartitionQueue<Item>[]) {
    this.#client = client;
    this.#source = source;
    this.#queues = queues;
  }

  async run(signal: AbortSignal, arrived: () => void): Promise<void> {
    while (!signal.aborted) {
      const wanting = this.#queues.filter((queue) => !queue.isFull);
      for (const queue of this.#queues) if (queue.isFull) queue.endOffset = Infinity;
      if (wanting.length === 0) {
        await this.drained.wait(LONG_POLL_MS, signal);
        continue;
      }
      const startedAtMs = performance.now();
      await this.#fill(wanting);
      arrived();
      if (!wanting.some((queue) => queue.hasUnfetched)) {
        await pause(startedAtMs + FETCH_SPACING_MS - performance.now(), signal);
      }
    }
  }

  async #fill(wanting: PartitionQueue<Item>[]): Promise<void> {
    for (const queue of wanting) {
      if (performance.now() - (this.#askedAtMs.get(queue) ?? -Infinity) > TRUST_FOR_MS)
        await this.#verify(queue);
      this.#askedAtMs.set(queue, performance.now());
    }
    const isSettled = wanting.length === this.#queues.length && !wanting.some((queue) => queue.hasUnfetched);
    const served = new Set<PartitionQueue<Item>>();
    for (const fetched of await this.#fetch(wanting, FETCH_BYTES, isSettled ? LONG_POLL_MS : SHORT_POLL_MS)) {
      const queue = wanting.find(({ partition }) => partition === fetched.partition);
      if (!queue) continue;
      if (fetched.outOfRange) {
        const earliest = await this.#earliest(queue);
        if (queue.fetchOffset < earliest) queue.skipDeleted(earliest);
        else queue.restartAt(earliest);
      }
      queue.endOffset = fetched.outOfRange ? Infinity : fetched.endOffset;
      queue.add(fetched.batches);
      if (fetched.batches.length > 0) served.add(queue);
    }
    // A broker fills its answer in the order asked, so those that got nothing go first next time.
    this.#queues = [...this.#queues.filter((queue) => !served.has(queue)), ...served];
  }

  /** An offset means nothing in a recreated or truncated log, so the last record taken must still be there. */
  async #verify(queue: PartitionQueue<Item>): Promise<void> {
    const { partition, nextOffset, lastOffset, lastChecksum } = queue.position;
    let isSameLog = nextOffset !== null;
    if (lastOffset !== null) {
      const [found] = await this.#fetch([{ partition, fetchOffset: lastOffset }], 1, 0);
      isSameLog = found?.outOfRange
        ? lastOffset < (await this.#earliest(queue))
        : !found?.batches.some((batch) => contradicts(batch, lastOffset, lastChecksum));
    }
    if (!isSameLog) queue.restartAt(await this.#earliest(queue));
  }

  async #fetch(
    partitions: { partition: number; fetchOffset: number }[],
    maxBytes: number,
    maxWaitMs: number,
  ): Promise<Fetched[]> {
    const options = { ...this.#source, partitions, maxBytes, maxWaitMs };
    const answer = await this.#client.call(CALL_WITHIN_MS, (cluster) => fetchBatches(cluster, options));
    this.#client.throttle.note(answer.throttleMs);
    return answer.fetched;
  }

  async #earliest({ partition }: PartitionQueue<Item>): Promise<number> {
    const offsets = await this.#client.call(CALL_WITHIN_MS, (cluster) =>
      listOffsets(cluster, this.#source.topic, [partition], 'earliest'),
    );
    return offsets.get(partition) ?? 0;
  }
}
