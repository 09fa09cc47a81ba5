import type { Logger, Settings } from '#runtime';
import type { Database, Transaction } from '#store';

export interface BusContext {
  settings: Settings;
  db: Database;
  log: Logger;
}

/** The messages of one call that have neither `key` nor `partition` stay together, in order. */
export interface Message {
  key?: string;
  /** Below `partitionCount(topic)`. It wins over `key`. */
  partition?: number;
  value: string;
}

export interface BusRecord {
  topic: string;
  partition: number;
  offset: string;
  /** Its place in the input, as short text. The same on every delivery, and never that of another record. */
  origin: string;
  /** When the broker or queue received it. */
  timestampMs: number;
  /** Null for a tombstone, and if `unreadable` is set. */
  value: Buffer | null;
  /** Names the value's schema, where the producer puts that in a header and not before the value. */
  schemaHeader?: Buffer;
  /** Set if this stands in for records that were deleted unread or cannot be decoded: how many, and why. */
  unreadable?: string;
}

export interface Batch<Item> {
  /** Each partition's items in their order, and the partitions merged by `orderMs`. */
  items: Item[];
  /** Commits together with the batch's offsets, or not at all. */
  tx: Transaction;
  /** Sends before the commit. A retried batch sends again, so the next stage must drop repeats. */
  publish(topic: string, messages: Message[]): Promise<void>;
  /** Sends if and only if the batch commits. A Porchlight consumer is handed each message once. */
  forward(topic: string, messages: Message[]): Promise<void>;
}

/** The records that wait behind a consumer's last batch. Reading them here does not consume them. */
export interface Backlog<Item> {
  /** About a batch of the next ones, in a batch's order. None if all have been read for now. */
  read(): Promise<Item[]>;
  close(): void;
}

export type OpenBacklog = <Item>(decode: Subscription<Item>['decode']) => Backlog<Item>;

/** Works between a consumer's batches. With Kafka, a new one is made whenever the partitions are claimed again. */
export interface Lookahead {
  /** `full` means that more records are probably waiting. The next batch waits for this. */
  afterBatch(full: boolean, signal: AbortSignal): Promise<void>;
  close(): void;
}

/** The records that were written together with one, itself among them: each by its partition. */
export interface Siblings {
  batch: string;
  partitions: number[];
}

export interface Decoded<Item> {
  item: Item;
  orderMs: number;
  /** The number of events in the item, which bounds a batch. */
  weight: number;
  siblings?: Siblings;
}

export interface Subscription<Item> {
  /** The consumer group, without the installation's prefix. */
  group: string;
  topic: string;
  /** Must not throw. */
  decode: (record: BusRecord) => Decoded<Item>;
  /** If this throws, nothing is committed and the batch comes again after a pause. It may change no item. */
  handle(batch: Batch<Item>): Promise<(() => void) | undefined>;
  createLookahead?(openBacklog: OpenBacklog): Lookahead;
}

export interface Consumer {
  /** Why it cannot work right now, if it cannot. */
  problem(): string | undefined;
  /** Finishes the batch in hand and leaves the group. */
  stop(): Promise<void>;
}

export interface Lag {
  group: string;
  topic: string;
  records: number;
}

/** Kafka, or a queue table in Postgres. */
export interface Bus {
  readonly kind: 'kafka' | 'postgres';
  /** Resolves once the messages are durable. Fails within seconds if they cannot be stored. */
  publish(topic: string, messages: Message[]): Promise<void>;
  partitionCount(topic: string): number;
  /** One batch at a time. What `handle` returns is called after the commit. */
  consume<Item>(subscription: Subscription<Item>): Promise<Consumer>;
  /** Records not yet handled by each stage, or by the one that reads `topic`, in whichever process it runs. */
  lag(topic?: string): Promise<Lag[]>;
  /** Throws, naming the cause, if the broker cannot be reached. */
  check(): Promise<void>;
  close(): Promise<void>;
}
