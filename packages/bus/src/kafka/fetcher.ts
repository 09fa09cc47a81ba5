import { Bell, pause } from '../waiting.js';
import { type Client, listOffsets } from './client.js';
import { fetchBatches, type Fetched } from './fetch.js';
import type { Lane } from './lane.js';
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
  if (offset < batch.firstOffset || offset >= batch.nextOffset) return false;
  try {
    const record = readRecords(batch).find((candidate) => candidate.offset === offset);
    // One that is missing was compacted away, which proves nothing.
    return record !== undefined && checksumOf(record) !== checksum;
  } catch {
    // What was read before could be decoded.
    return true;
  }
}

/** Keeps the lanes of one leader filled, while the consumer handles what came before. */
export class Fetcher<Item> {
  readonly drained = new Bell();
  readonly #client: Client;
  readonly #source: { nodeId: string; topic: string };
  readonly #askedAtMs = new Map<Lane<Item>, number>();
  #lanes: Lane<Item>[];

  constructor(client: Client, source: { nodeId: string; topic: string }, lanes: Lane<Item>[]) {
    this.#client = client;
    this.#source = source;
    this.#lanes = lanes;
  }

  async run(signal: AbortSignal, arrived: () => void): Promise<void> {
    while (!signal.aborted) {
      const hungry = this.#lanes.filter((lane) => !lane.isFull);
      for (const lane of this.#lanes) if (lane.isFull) lane.endOffset = Infinity;
      if (hungry.length === 0) {
        await this.drained.wait(LONG_POLL_MS, signal);
        continue;
      }
      const startedAtMs = performance.now();
      await this.#fill(hungry);
      arrived();
      if (!hungry.some((lane) => lane.hasUnfetched)) {
        await pause(startedAtMs + FETCH_SPACING_MS - performance.now(), signal);
      }
    }
  }

  async #fill(hungry: Lane<Item>[]): Promise<void> {
    for (const lane of hungry) {
      if (performance.now() - (this.#askedAtMs.get(lane) ?? -Infinity) > TRUST_FOR_MS)
        await this.#verify(lane);
      this.#askedAtMs.set(lane, performance.now());
    }
    const isSettled = hungry.length === this.#lanes.length && !hungry.some((lane) => lane.hasUnfetched);
    const fed = new Set<Lane<Item>>();
    for (const fetched of await this.#fetch(hungry, FETCH_BYTES, isSettled ? LONG_POLL_MS : SHORT_POLL_MS)) {
      const lane = hungry.find(({ partition }) => partition === fetched.partition);
      if (!lane) continue;
      if (fetched.outOfRange) {
        const earliest = await this.#earliest(lane);
        if (lane.fetchOffset < earliest) lane.skipDeleted(earliest);
        else lane.restartAt(earliest);
      }
      lane.endOffset = fetched.outOfRange ? Infinity : fetched.endOffset;
      lane.add(fetched.batches);
      if (fetched.batches.length > 0) fed.add(lane);
    }
    // A broker fills its answer in the order asked, so those that got nothing go first next time.
    this.#lanes = [...this.#lanes.filter((lane) => !fed.has(lane)), ...fed];
  }

  /** An offset means nothing in a recreated or truncated log, so the last record taken must still be there. */
  async #verify(lane: Lane<Item>): Promise<void> {
    const { partition, nextOffset, lastOffset, lastChecksum } = lane.position;
    let isSameLog = nextOffset !== null;
    if (lastOffset !== null) {
      const [found] = await this.#fetch([{ partition, fetchOffset: lastOffset }], 1, 0);
      isSameLog = found?.outOfRange
        ? lastOffset < (await this.#earliest(lane))
        : !found?.batches.some((batch) => contradicts(batch, lastOffset, lastChecksum));
    }
    if (!isSameLog) lane.restartAt(await this.#earliest(lane));
  }

  #fetch(
    partitions: { partition: number; fetchOffset: number }[],
    maxBytes: number,
    maxWaitMs: number,
  ): Promise<Fetched[]> {
    const options = { ...this.#source, partitions, maxBytes, maxWaitMs };
    return this.#client.call(CALL_WITHIN_MS, (cluster) => fetchBatches(cluster, options));
  }

  async #earliest({ partition }: Lane<Item>): Promise<number> {
    const offsets = await this.#client.call(CALL_WITHIN_MS, (cluster) =>
      listOffsets(cluster, this.#source.topic, [partition], 'earliest'),
    );
    return offsets.get(partition) ?? 0;
  }
}
