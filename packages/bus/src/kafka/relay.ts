import {
  type Forward,
  keepAsDedupeKeys,
  removeForwards,
  removeOldDedupeKeys,
  takeUnsentForwards,
  type Transaction,
} from '#store';
import type { BusContext } from '../bus.js';
import { isStageTopic } from '../topics.js';
import type { Entry } from './partition-queue.js';
import type { Producer } from './producer.js';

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

  constructor(context: BusContext, producer: Producer) {
    this.#context = context;
    this.#producer = producer;
  }

  async send(forwards: Forward[]): Promise<void> {
    const { db, settings } = this.#context;
    for (const topic of new Set(forwards.map((forward) => forward.topic))) {
      const ofTopic = forwards.filter((forward) => forward.topic === topic);
      await this.#producer.send(
        topic,
        ofTopic.map(({ id, key, partition, value }) => ({
          dedupeKey: id,
          key: key ?? undefined,
          partition: partition ?? undefined,
          value,
        })),
      );
      const ids = ofTopic.map(({ id }) => id);
      await (isStageTopic(settings, topic) ? keepAsDedupeKeys(db, ids) : removeForwards(db, ids));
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
}

/** Leaves out the forwarded messages that an earlier copy has brought. */
export async function dropRepeats<Item>(tx: Transaction, entries: Entry<Item>[]): Promise<Entry<Item>[]> {
  const dedupeKeys = entries
    .map(({ dedupeKey }) => dedupeKey ?? '')
    .filter((dedupeKey) => UUID.test(dedupeKey));
  if (dedupeKeys.length === 0) return entries;
  const unseen = await removeForwards(tx, dedupeKeys);
  return entries.filter(({ dedupeKey = '' }) => !UUID.test(dedupeKey) || unseen.delete(dedupeKey));
}
