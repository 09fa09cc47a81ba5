import type { Logger } from '#runtime';
import { pause, TimedOut } from '../waiting.js';
import { splitRecord } from '../wire/split.js';
import { Client, rootCause } from './client.js';
import type { ConnectionFactory } from './connections.js';
import type { Cluster } from './internals.js';
import { MAX_REQUEST_BYTES, type Outgoing, produce, type SentBatch } from './produce.js';
import { type Throttle, Throttled } from './throttle.js';
import type { TopicAdmin } from './topic-admin.js';

export type Placed = Outgoing & { partition: number };

/** The topic has refused a record, and the writer may not split it. */
export class RecordTooLarge extends Error {
  constructor(
    topic: string,
    /** What it is likely to take. */
    readonly maxBytes: number,
  ) {
    super(`a record is too large for the topic ${topic}: raise the topic's max.message.bytes`);
  }
}

const ATTEMPT_WITHIN_MS = 5000;
const RETRY_AFTER_MS = 200;
const TOO_LARGE = ['MESSAGE_TOO_LARGE', 'RECORD_LIST_TOO_LARGE'];

/** Writes to one topic, in batches as large as it takes. Reading that limit would need a right, so it is learned. */
export class TopicWriter {
  readonly #client: Client;
  readonly #admin: TopicAdmin;
  readonly #topic: string;
  readonly #log: Logger;
  #maxBatchBytes = MAX_REQUEST_BYTES;
  #closed = false;

  constructor(factory: ConnectionFactory, admin: TopicAdmin, topic: string, log: Logger) {
    this.#client = new Client(factory, topic, log);
    this.#admin = admin;
    this.#topic = topic;
    this.#log = log;
  }

  get throttle(): Throttle {
    return this.#client.throttle;
  }

  async write(messages: Placed[]): Promise<void> {
    let unsent = new Set(messages);
    let giveUpAtMs: number | undefined;
    while (unsent.size > 0) {
      if (this.#maxBatchBytes < MAX_REQUEST_BYTES)
        unsent = new Set([...unsent].flatMap((message) => this.#fit(message)));
      const startedAtMs = performance.now();
      const oversized = await this.#client
        .call(ATTEMPT_WITHIN_MS, (cluster) => this.#sendRound(cluster, unsent))
        .catch(async (error: unknown) => {
          await this.#recover(error, (giveUpAtMs ??= startedAtMs + ATTEMPT_WITHIN_MS));
          return [];
        });
      for (const batch of oversized) this.#shrink(batch);
    }
  }

  close(): void {
    this.#closed = true;
    this.#client.close();
  }

  /** Throws, unless another try may work. */
  async #recover(error: unknown, giveUpAtMs: number): Promise<void> {
    const { type, retriable, message } = rootCause(error);
    // Event Hubs holds back a throttled request, and answers so if that would take too long.
    if (type === 'POLICY_VIOLATION' || (error instanceof TimedOut && this.throttle.isRecent)) {
      throw new Throttled(this.#topic);
    }
    if (this.#closed || (type !== undefined && !retriable) || performance.now() > giveUpAtMs) {
      throw new Error(`cannot write to the topic ${this.#topic}: ${message}`, { cause: error });
    }
    await pause(RETRY_AFTER_MS);
    if (type === 'UNKNOWN_TOPIC_OR_PARTITION') await this.#admin.ensure(this.#topic);
  }

  /** The halves of a record with a dedupe key need keys of their own, which only the relay can give. */
  #fit(message: Placed): Placed[] {
    if (message.dedupeKey !== undefined) return [message];
    const values = splitRecord(message.value, this.#maxBatchBytes);
    return values.length === 1 ? [message] : values.map((value) => ({ ...message, value }));
  }

  #shrink({ messages: [first, second], bytes }: SentBatch<Placed>): void {
    const half = Math.floor(bytes / 2);
    const isAlone = first !== undefined && second === undefined;
    if (isAlone && (first.dedupeKey !== undefined || splitRecord(first.value, half).length === 1)) {
      throw new RecordTooLarge(this.#topic, half);
    }
    if (half >= this.#maxBatchBytes) return;
    this.#maxBatchBytes = half;
    this.#log.warn({ bytes: half }, 'the topic takes only small batches, so they are split');
  }

  /** One request to each leader. What is acknowledged leaves `unsent`. Returns the batches that were too large. */
  async #sendRound(cluster: Cluster, unsent: Set<Placed>): Promise<SentBatch<Placed>[]> {
    const topic = this.#topic;
    await cluster.refreshMetadataIfNecessary();
    // A topic that was recreated may have fewer partitions than the sender knows of.
    const count = cluster.findTopicPartitionMetadata(topic).length;
    const byPartition = new Map<number, Placed[]>();
    for (const message of unsent) {
      const partition = message.partition % count;
      if (byPartition.get(partition)?.push(message) === undefined) byPartition.set(partition, [message]);
    }
    const leaders = Object.entries(cluster.findLeaderForPartitions(topic, [...byPartition.keys()]));
    if (leaders.length === 0) throw new Error('it has no partitions');
    const limits = { timeoutMs: ATTEMPT_WITHIN_MS, maxBatchBytes: this.#maxBatchBytes };
    const results = await Promise.allSettled(
      leaders.map(async ([nodeId, led]) => {
        const broker = await cluster.findBroker({ nodeId });
        const partitions = led.map((partition) => ({
          partition,
          messages: byPartition.get(partition) ?? [],
        }));
        const { batches, throttleMs } = await produce(broker, topic, partitions, limits);
        this.throttle.note(throttleMs);
        for (const { messages, error } of batches) if (!error) for (const one of messages) unsent.delete(one);
        return batches.filter(({ error }) => error);
      }),
    );
    const refused = results.flatMap((result) => {
      if (result.status === 'rejected') throw result.reason;
      return result.value;
    });
    for (const { error } of refused) if (error && !TOO_LARGE.includes(error.type)) throw error;
    return refused;
  }
}
