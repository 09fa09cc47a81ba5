import { describeError, type Logger } from '#runtime';
import type { PartitionPosition } from '#store';
import type { BusRecord, Decoded, Subscription } from '../bus.js';
import { checksumOf, readRecords, type RecordBatch, type StoredRecord } from './record-batch.js';

export interface Entry<Item> extends Decoded<Item> {
  bytes: number;
  dedupeKey: string | undefined;
  offset: number;
  /** Null if it stands in for unreadable records. */
  checksum: number | null;
  nextOffset: number;
}

export type Decoding<Item> = Pick<Subscription<Item>, 'topic' | 'decode'>;

const FULL_BYTES = 2 ** 20;
// A record from the far future would otherwise wait for as long as any other partition is behind.
const MAX_AHEAD_MS = 600_000;

/** One partition: what has been fetched of it, decoded only as it is taken, and how far it has been taken. */
export class PartitionQueue<Item> {
  readonly position: PartitionPosition;
  /** Whether `position` has changed since it was last saved. */
  moved = false;
  fetchOffset: number;
  /** Infinite while it is not known. */
  endOffset = Infinity;
  readonly #subscription: Decoding<Item>;
  readonly #log: Logger;
  #waiting: (RecordBatch | Entry<Item>)[] = [];
  #waitingBytes = 0;
  #open: { records: StoredRecord[]; index: number; nextOffset: number } | undefined;
  #head: Entry<Item> | undefined;
  #refetchedOffset = -1;

  constructor(position: PartitionPosition, subscription: Decoding<Item>, log: Logger) {
    this.position = position;
    this.fetchOffset = position.nextOffset ?? 0;
    this.#subscription = subscription;
    this.#log = log.child({ topic: subscription.topic, partition: position.partition });
  }

  get partition(): number {
    return this.position.partition;
  }

  get isFull(): boolean {
    return this.#waitingBytes >= FULL_BYTES;
  }

  get hasUnfetched(): boolean {
    return this.fetchOffset < this.endOffset;
  }

  add(batches: RecordBatch[]): void {
    for (const batch of batches) {
      if (batch.damaged) {
        if (batch.nextOffset <= this.fetchOffset && batch !== batches.at(-1)) continue;
        // It may have been damaged on its way here, so it is fetched once more.
        if (this.#refetchedOffset !== batch.firstOffset)
          return void (this.#refetchedOffset = batch.firstOffset);
        batch.nextOffset = Math.max(batch.nextOffset, this.fetchOffset + 1);
      }
      this.#waiting.push(batch);
      this.#waitingBytes += batch.bytes.length;
      this.fetchOffset = Math.max(this.fetchOffset, batch.nextOffset);
    }
  }

  /** Forgets all that was read, and goes on from `offset`. */
  restartAt(offset: number): void {
    if (this.position.nextOffset !== null) {
      this.#log.error(
        'the topic was recreated or has lost its latest records: reading it again from its start',
      );
    }
    [this.#waiting, this.#waitingBytes, this.#open, this.#head] = [[], 0, undefined, undefined];
    Object.assign(this.position, { nextOffset: offset, lastOffset: null, lastChecksum: null });
    [this.fetchOffset, this.moved] = [offset, true];
  }

  skipDeleted(nextOffset: number): void {
    this.#waiting.push(
      this.#placeholder(this.fetchOffset, nextOffset, 'were deleted from Kafka before they were read'),
    );
    this.fetchOffset = nextOffset;
  }

  peek(): Entry<Item> | undefined {
    while (!this.#head) {
      const record = this.#open?.records[this.#open.index++];
      if (record) {
        // A batch comes whole, also when only its end was asked for.
        if (record.offset >= (this.position.nextOffset ?? 0)) this.#head = this.#entryOf(record);
        continue;
      }
      if (this.#open) this.#advanceTo(this.#open.nextOffset);
      this.#open = undefined;
      const next = this.#waiting.shift();
      if (!next) return undefined;
      if ('item' in next) this.#head = next;
      else this.#openBatch(next);
    }
    return this.#head;
  }

  /** Takes the entry that `peek` has shown. */
  take(): void {
    if (!this.#head) return;
    const { offset, checksum, nextOffset } = this.#head;
    this.#head = undefined;
    this.#advanceTo(nextOffset);
    if (checksum === null) return;
    this.position.lastOffset = offset;
    this.position.lastChecksum = checksum;
  }

  #advanceTo(nextOffset: number): void {
    if (nextOffset <= (this.position.nextOffset ?? -1)) return;
    this.position.nextOffset = nextOffset;
    this.moved = true;
  }

  #openBatch(batch: RecordBatch): void {
    const { firstOffset, nextOffset } = batch;
    this.#waitingBytes -= batch.bytes.length;
    let records: StoredRecord[] = [];
    try {
      if (!batch.hidden) records = readRecords(batch);
    } catch (error) {
      this.#head = this.#placeholder(firstOffset, nextOffset, `cannot be decoded: ${describeError(error)}`);
    }
    this.#open = { records, index: 0, nextOffset };
  }

  #entryOf(record: StoredRecord): Entry<Item> {
    const { offset, value, dedupeKey, schemaHeader } = record;
    const checksum = checksumOf(record);
    const timestampMs = record.timestampMs > 0 ? record.timestampMs : Date.now();
    const { item, orderMs, weight, siblings } = this.#decode(offset, checksum.toString(36), {
      timestampMs,
      value,
      schemaHeader,
    });
    return {
      item,
      orderMs,
      weight,
      siblings,
      bytes: value?.length ?? 0,
      dedupeKey,
      offset,
      checksum,
      nextOffset: offset + 1,
    };
  }

  #placeholder(offset: number, nextOffset: number, fate: string): Entry<Item> {
    const unreadable = `the records at offsets ${offset} to ${nextOffset - 1} ${fate}`;
    this.#log.error(unreadable);
    const { item, weight } = this.#decode(offset, `to-${nextOffset - 1}`, {
      timestampMs: Date.now(),
      value: null,
      unreadable,
    });
    return { item, orderMs: 0, weight, bytes: 0, dedupeKey: undefined, offset, checksum: null, nextOffset };
  }

  #decode(
    offset: number,
    mark: string,
    content: Pick<BusRecord, 'timestampMs' | 'value' | 'schemaHeader' | 'unreadable'>,
  ): Decoded<Item> {
    const { topic } = this.#subscription;
    const { partition } = this.position;
    const origin = `${topic}:${partition}:${offset}:${mark}`;
    const record = { topic, partition, offset: String(offset), origin, ...content };
    const { item, orderMs, weight, siblings } = this.#subscription.decode(record);
    return {
      item,
      orderMs: Math.min(orderMs || 0, Date.now() + MAX_AHEAD_MS),
      weight: Math.max(1, weight),
      siblings,
    };
  }
}
