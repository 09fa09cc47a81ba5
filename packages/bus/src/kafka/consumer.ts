import { randomUUID } from 'node:crypto';
import { addForwards, claimPartitions, type Forward, type OffsetClaim, savePositions } from '#store';
import { BATCH_SPACING_MS, BATCH_WEIGHT } from '../batching.js';
import type { BusContext, Consumer, Message, Subscription } from '../bus.js';
import { StallWatch } from '../stall-watch.js';
import { supervise } from '../supervise.js';
import { topicsOf } from '../topics.js';
import { pause } from '../waiting.js';
import type { TopicAdmin } from './topic-admin.js';
import type { ConnectionFactory } from './connections.js';
import type { Entry, PartitionQueue } from './partition-queue.js';
import { type Assignment, Membership } from './membership.js';
import type { Producer } from './producer.js';
import { backlogOf, PartitionsChanged, Reader } from './reader.js';
import { dropRepeats, type Relay } from './relay.js';
import { Throttled } from './throttle.js';

export interface KafkaContext extends BusContext {
  factory: ConnectionFactory;
  admin: TopicAdmin;
  producer: Producer;
  relay: Relay;
}

// An app's records of one moment reach their partitions a little apart.
const LINGER_MS = 15;
const MIN_BATCH_WEIGHT = 50;

export const groupIdOf = ({ settings }: BusContext, group: string): string =>
  `${settings.KAFKA_PREFIX}.${group}`;

/** After any failure it claims its partitions anew and reads on from the offsets in Postgres. */
export class KafkaConsumer<Item> implements Consumer {
  readonly #context: KafkaContext;
  readonly #subscription: Subscription<Item>;
  readonly #groupId: string;
  readonly #sessionTimeoutMs: number;
  readonly #membership: Membership;
  readonly #reader: Consumer;
  readonly #stall = new StallWatch();
  #unsent: Forward[] = [];
  /** Less than usual while Kafka's quota does not let a whole batch through in time. */
  #batchWeight = BATCH_WEIGHT;

  constructor(context: KafkaContext, subscription: Subscription<Item>) {
    const { group, topic } = subscription;
    this.#context = context;
    this.#subscription = subscription;
    const groupId = (this.#groupId = groupIdOf(context, group));
    const sessionTimeoutMs = (this.#sessionTimeoutMs = context.settings.KAFKA_SESSION_TIMEOUT_SECONDS * 1000);
    this.#membership = new Membership(context.factory, { groupId, topic, sessionTimeoutMs }, context.log);
    this.#reader = supervise(group, context.log, async (signal, recovered) => {
      await context.admin.ensure(topic);
      await this.#sendForwards();
      const assignment = await this.#membership.assignment(signal);
      if (assignment) await this.#read(assignment, signal, recovered);
    });
  }

  problem(): string | undefined {
    return this.#reader.problem() ?? this.#stall.problem() ?? this.#membership.problem();
  }

  async stop(): Promise<void> {
    await this.#reader.stop();
    await this.#membership.stop();
  }

  async #read({ partitions, replaced }: Assignment, stop: AbortSignal, recovered: () => void): Promise<void> {
    const { db, factory, log, relay } = this.#context;
    const { topic } = this.#subscription;
    const claim = { groupId: this.#groupId, topic, owner: randomUUID() };
    const positions = await claimPartitions(db, claim, partitions, this.#sessionTimeoutMs);
    for (const { partition, nextOffset } of positions) {
      if (nextOffset !== null) this.#membership.noteOffset(partition, nextOffset);
    }
    // What the last owner committed goes first.
    await relay.sweep();

    const reader = new Reader(factory, this.#subscription, positions, log);
    const signal = AbortSignal.any([stop, replaced, reader.ended]);
    const lookahead = this.#subscription.createLookahead?.((decode) => {
      const from = reader.queues.map(({ position }) => ({ ...position }));
      // Whatever is wrong with a record is logged when the consumer itself gets there.
      const silent = log.child({}, { level: 'silent' });
      return backlogOf(new Reader(factory, { topic, decode }, from, silent), signal);
    });
    try {
      await reader.start();
      while (!signal.aborted) {
        const startedAtMs = performance.now();
        const { entries, full } = await reader.takeBatch(this.#batchWeight);
        await this.#stall.during(this.#commit(claim, reader.queues, entries));
        if (entries.length > 0 || !reader.hasUnfetched) recovered();
        if (entries.length > 0) this.#batchWeight = Math.min(BATCH_WEIGHT, this.#batchWeight * 1.1);
        await lookahead?.afterBatch(full, signal);
        if (full) continue;
        await reader.waitForRecords(signal);
        await pause(Math.max(LINGER_MS, startedAtMs + BATCH_SPACING_MS - performance.now()), signal);
      }
      reader.ended.throwIfAborted();
    } catch (error) {
      if (error instanceof PartitionsChanged) this.#membership.rejoin();
      if (error instanceof Throttled) this.#batchWeight = Math.max(MIN_BATCH_WEIGHT, this.#batchWeight / 2);
      throw error;
    } finally {
      lookahead?.close();
      reader.close();
    }
  }

  async #commit(claim: OffsetClaim, queues: PartitionQueue<Item>[], entries: Entry<Item>[]): Promise<void> {
    const { db, producer, settings } = this.#context;
    const positions = queues.filter((queue) => queue.moved).map((queue) => ({ ...queue.position }));
    if (positions.length === 0) return;
    for (const queue of queues) queue.moved = false;

    const forwards: Forward[] = [];
    const afterCommit = await db.transaction(async (tx) => {
      if (!(await savePositions(tx, claim, positions)))
        throw new Error('another replica has taken a partition');
      // Apps write to the events topic, and a header of theirs must never make an event vanish.
      const fresh = claim.topic === topicsOf(settings).events ? entries : await dropRepeats(tx, entries);
      if (fresh.length === 0) return undefined;
      async function forward(topic: string, messages: Message[]): Promise<void> {
        const rows = messages.map((message) => ({ ...message, topic, id: randomUUID() }));
        if (rows.length > 0) await addForwards(tx, rows);
        for (const row of rows) forwards.push(row);
      }
      return this.#subscription.handle({
        items: fresh.map(({ item }) => item),
        tx,
        publish: producer.send,
        forward,
      });
    });

    this.#unsent = forwards;
    for (const { partition, nextOffset } of positions)
      this.#membership.noteOffset(partition, nextOffset ?? 0);
    afterCommit?.();
    await this.#sendForwards();
  }

  async #sendForwards(): Promise<void> {
    await this.#context.relay.send(this.#unsent);
    this.#unsent = [];
  }
}
