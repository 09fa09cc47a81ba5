import { randomUUID } from 'node:crypto';
import {
  addForwards,
  type Forward,
  keepAsDedupeKeys,
  removeForwards,
  removeOldDedupeKeys,
  takeUnsentForwards,
  type Transaction,
} from '#store';
import type { BusContext } from '../bus.js';
import { isStageTopic } from '../topics.js';
import { splitRecord } from '../wire/split.js';
import type { Entry } from './partition-queue.js';
import type { Producer } from './producer.js';
import { RecordTooLarge } from './topic-writer.js';

export const ABANDONED_AFTER_MS = 5000;
const SWEEP_ROWS = 100;
const MAX_SWEEP_ROUNDS = 1000;
// Far longer than the topic keeps the record that carries the key.
const DEDUPE_KEY_LIFE_MS = 30 * 86_400_000;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** Sends to Kafka what batches have committed to Postgres. */
export class Relay {
  readonly #context: BusContext;
  readonly #producer: Producer;
  /** Of the topics that have refused a record for its size. */
  readonly #maxRecordBytes = new Map<string, number>();

  constructor(context: BusContext, producer: Producer) {
    this.#context = context;
    this.#producer = producer;
  }

  async send(forwards: Forward[]): Promise<void> {
    for (const topic of new Set(forwards.map((forward) => forward.topic))) {
      await this.#sendTo(
        topic,
        forwards.filter((forward) => forward.topic === topic),
      );
    }
  }

  /** Sends what a process committed and then died on. */
  async sweep(): Promise<void> {
    for (let round = 0; round < MAX_SWEEP_ROUNDS; round++) {
      const forwards = await takeUnsentForwards(this.#context.db, ABANDONED_AFTER_MS, SWEEP_ROWS);
      await this.send(forwards);
      if (forwards.length < SWEEP_ROWS) return;
    }
  }

  removeOldDedupeKeys(): Promise<void> {
    return removeOldDedupeKeys(this.#context.db, DEDUPE_KEY_LIFE_MS);
  }

  async #sendTo(topic: string, given: Forward[]): Promise<void> {
    const { db, settings } = this.#context;
    const maxBytes = this.#maxRecordBytes.get(topic) ?? Infinity;
    const forwards = maxBytes === Infinity ? given : await this.#split(given, maxBytes);
    const messages = forwards.map(({ id, key, partition, value }) => ({
      dedupeKey: id,
      key: key ?? undefined,
      partition: partition ?? undefined,
      value,
    }));
    try {
      await this.#producer.send(topic, messages);
    } catch (error) {
      if (!(error instanceof RecordTooLarge) || error.maxBytes >= maxBytes) throw error;
      this.#maxRecordBytes.set(topic, error.maxBytes);
      return this.#sendTo(topic, forwards);
    }
    const ids = forwards.map(({ id }) => id);
    await (isStageTopic(settings, topic) ? keepAsDedupeKeys(db, ids) : removeForwards(db, ids));
  }

  /** A large message gives way to its parts in one transaction, so that either it or they can be handled. */
  async #split(forwards: Forward[], maxBytes: number): Promise<Forward[]> {
    const fitting: Forward[] = [];
    for (const forward of forwards) {
      const values = splitRecord(forward.value, maxBytes);
      if (values.length === 1) {
        fitting.push(forward);
        continue;
      }
      const parts = values.map((value) => ({ ...forward, id: randomUUID(), value }));
      const isReplaced = await this.#context.db.transaction(async (tx) => {
        const { size } = await removeForwards(tx, [forward.id]);
        if (size > 0) await addForwards(tx, parts);
        return size > 0;
      });
      if (isReplaced) fitting.push(...parts);
    }
    return fitting;
  }
}

/** Leaves out the forwarded messages that an earlier copy has brought. */
export async function dropRepeats<Item>(tx: Transaction, entries: Entry<Item>[]): Promise<Entry<Item>[]> {
  const keys = entries.map(({ dedupeKey }) => dedupeKey ?? '').filter((key) => UUID.test(key));
  if (keys.length === 0) return entries;
  const unseen = await removeForwards(tx, keys);
  return entries.filter(({ dedupeKey = '' }) => !UUID.test(dedupeKey) || unseen.delete(dedupeKey));
}
