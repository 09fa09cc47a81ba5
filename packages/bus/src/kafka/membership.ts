import kafkajs, { type Consumer as KafkaConsumer } from 'kafkajs';
import type { Logger } from '#runtime';
import type { Consumer } from '../bus.js';
import { supervise } from '../supervise.js';
import { Wakeup, pause, within } from '../waiting.js';
import { rootCause } from './client.js';
import type { ConnectionFactory } from './connections.js';

const TICK_MS = 500;
// Just under two ticks, since kafkajs looks at its clock once a tick.
const HEARTBEAT_MS = 900;
const CONFIRMED_FOR_MS = 1500;
const LEAVE_WITHIN_MS = 3000;

export interface Assignment {
  partitions: number[];
  /** Aborts when the group hands this member other partitions. */
  replaced: AbortSignal;
}

interface Group {
  groupId: string;
  topic: string;
  sessionTimeoutMs: number;
}

/**
 * A kafkajs consumer with its topic paused. It shares out partitions and sends heartbeats, however long a batch
 * takes, and reads nothing: its fetch loop cannot merge partitions, or get past a batch that it cannot decode.
 */
export class Membership implements Consumer {
  readonly #group: Group;
  readonly #confirmation = new Wakeup();
  readonly #supervisor: Consumer;
  #current: { partitions: number[]; replaced: AbortController } | undefined;
  #confirmedAtMs = -Infinity;
  #outdated = false;
  #uncommitted = new Map<number, number>();

  constructor(factory: ConnectionFactory, group: Group, log: Logger) {
    this.#group = group;
    this.#supervisor = supervise(`the group ${group.groupId}`, log, async (signal, recovered) => {
      const connections = factory.open();
      // On a new cluster, the first group has to wait while Kafka sets up its coordinators.
      const retry = { ...connections.config.retry, retries: 10 };
      const consumer = new kafkajs.Kafka({ ...connections.config, retry }).consumer({
        groupId: group.groupId,
        sessionTimeout: group.sessionTimeoutMs,
        rebalanceTimeout: group.sessionTimeoutMs,
        heartbeatInterval: HEARTBEAT_MS,
        maxWaitTimeInMs: TICK_MS,
        metadataMaxAge: 15_000,
        allowAutoTopicCreation: false,
        retry: { retries: 5, maxRetryTime: 500, restartOnFailure: () => Promise.resolve(false) },
      });
      try {
        await this.#stay(consumer, signal, recovered);
      } finally {
        await within(LEAVE_WITHIN_MS, 'Kafka', this.#leave(consumer)).catch(() => undefined);
        connections.destroy();
      }
    });
  }

  /** Waits until the group has lately confirmed this member, so that one that was frozen claims nothing. */
  async assignment(signal: AbortSignal): Promise<Assignment | undefined> {
    while (!signal.aborted) {
      if (this.#current && performance.now() - this.#confirmedAtMs < CONFIRMED_FOR_MS) {
        return { partitions: this.#current.partitions, replaced: this.#current.replaced.signal };
      }
      await this.#confirmation.wait(CONFIRMED_FOR_MS, signal);
    }
    return undefined;
  }

  /** Has the partitions shared out anew. kafkajs notices that a topic has gained some, but not that it has lost any. */
  rejoin(): void {
    this.#outdated = true;
  }

  /** Only for the operator's tools. Porchlight reads its offsets from Postgres. */
  noteOffset(partition: number, nextOffset: number): void {
    this.#uncommitted.set(partition, nextOffset);
  }

  problem(): string | undefined {
    return this.#supervisor.problem() ?? (this.#current ? undefined : 'has not joined its Kafka group yet');
  }

  stop(): Promise<void> {
    return this.#supervisor.stop();
  }

  async #stay(consumer: KafkaConsumer, signal: AbortSignal, recovered: () => void): Promise<void> {
    const { topic, sessionTimeoutMs } = this.#group;
    let failure: Error | undefined;
    let heardAtMs = performance.now();
    const fail = (error: unknown): void => void (failure ??= rootCause(error));
    const confirm = (): void => {
      heardAtMs = this.#confirmedAtMs = performance.now();
      this.#confirmation.notify();
      recovered();
    };
    const listeners = [
      consumer.on('consumer.crash', ({ payload }) => fail(payload.error)),
      consumer.on('consumer.group_join', ({ payload }) => {
        this.#assign(payload.memberAssignment[topic] ?? []);
        confirm();
      }),
      consumer.on('consumer.heartbeat', () => {
        confirm();
        this.#commit(consumer).catch(() => undefined);
      }),
    ];
    this.#join(consumer).catch(fail);
    while (!signal.aborted && !failure && !this.#outdated) {
      await pause(TICK_MS, signal);
      if (performance.now() - heardAtMs > 3 * sessionTimeoutMs)
        fail(new Error('its coordinator does not answer'));
    }
    for (const remove of listeners) remove();
    [this.#outdated, this.#confirmedAtMs] = [false, -Infinity];
    if (failure) throw failure;
  }

  async #join(consumer: KafkaConsumer): Promise<void> {
    const { topic } = this.#group;
    await consumer.connect();
    await consumer.subscribe({ topic });
    const joining = consumer.run({ autoCommit: false });
    consumer.pause([{ topic }]);
    await joining;
  }

  #assign(given: number[]): void {
    const partitions = given.toSorted((a, b) => a - b);
    if (partitions.join() === this.#current?.partitions.join()) return;
    this.#current?.replaced.abort();
    this.#current = { partitions, replaced: new AbortController() };
  }

  async #commit(consumer: KafkaConsumer): Promise<void> {
    const offsets = [...this.#uncommitted]
      .filter(([partition]) => this.#current?.partitions.includes(partition))
      .map(([partition, offset]) => ({ topic: this.#group.topic, partition, offset: String(offset) }));
    this.#uncommitted = new Map();
    if (offsets.length > 0) await consumer.commitOffsets(offsets);
  }

  async #leave(consumer: KafkaConsumer): Promise<void> {
    await this.#commit(consumer).catch(() => undefined);
    await consumer.disconnect();
  }
}
