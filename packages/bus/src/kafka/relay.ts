import {
  type Forward,
  keepAsTickets,
  removeForwards,
  removeOldTickets,
  takeUnsentForwards,
  type Transaction,
} from '#store';
import type { BusContext } from '../bus.js';
import { isStageTopic } from '../topics.js';
import type { Entry } from './lane.js';
import type { Producer } from './producer.js';

export const ABANDONED_AFTER_MS = 5000;
const SWEEP_ROWS = 100;
const MOST_SWEEP_ROUNDS = 1000;
// Far longer than the topic keeps the record that could redeem it.
const TICKET_LIFE_MS = 30 * 86_400_000;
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
          ticket: id,
          key: key ?? undefined,
          partition: partition ?? undefined,
          value,
        })),
      );
      const ids = ofTopic.map(({ id }) => id);
      await (isStageTopic(settings, topic) ? keepAsTickets(db, ids) : removeForwards(db, ids));
    }
  }

  /** Sends what a process committed and then died on. */
  async sweep(): Promise<void> {
    for (let round = 0; round < MOST_SWEEP_ROUNDS; round++) {
      const forwards = await takeUnsentForwards(this.#context.db, ABANDONED_AFTER_MS, SWEEP_ROWS);
      await this.send(forwards);
      if (forwards.length < SWEEP_ROWS) return;
    }
  }

  forgetOldTickets(): Promise<void> {
    return removeOldTickets(this.#context.db, TICKET_LIFE_MS);
  }
}

/** Leaves out the forwarded messages that an earlier copy has brought. */
export async function dropRepeats<Item>(tx: Transaction, entries: Entry<Item>[]): Promise<Entry<Item>[]> {
  const tickets = entries.map(({ ticket }) => ticket ?? '').filter((ticket) => UUID.test(ticket));
  if (tickets.length === 0) return entries;
  const unredeemed = await removeForwards(tx, tickets);
  return entries.filter(({ ticket = '' }) => !UUID.test(ticket) || unredeemed.delete(ticket));
}
