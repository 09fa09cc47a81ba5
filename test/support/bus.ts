import { randomUUID } from 'node:crypto';
import { pino } from 'pino';
import { type Batch, type Bus, type BusRecord, createBus, type Decoded, GROUPS, topicsOf } from '#bus';
import { readSettings } from '#runtime';
import { createTestDatabase, type TestDatabase } from './postgres.js';
import { until } from './until.js';

export type Item = Omit<BusRecord, 'value'> & { text: string | undefined };

export const numbered = (count: number, from = 0) =>
  Array.from({ length: count }, (_, index) => String(from + index));
export const messagesOf = (values: string[], more: object = {}) =>
  values.map((value) => ({ value, ...more }));

interface ReaderOptions {
  role?: keyof typeof GROUPS;
  /** Runs inside each batch, after its items were written to the ledger. */
  during?: (batch: Batch<Item>) => unknown;
  rank?: (item: Item) => Partial<Omit<Decoded<Item>, 'item'>>;
}

/** Gives the tests of one `describe` buses on one database, and closes them after each test. */
export function useBuses() {
  let database: TestDatabase;
  const buses: Bus[] = [];

  beforeAll(async () => {
    database = await createTestDatabase();
    await database.db.query('create table ledger (seq serial, topic text, text text)');
  });
  afterEach(async () => {
    await Promise.all(buses.splice(0).map((bus) => bus.close()));
    await database.db.query('truncate ledger, porchlight.queue, porchlight.kafka_forwards');
  });
  afterAll(() => database.drop());

  return async function open(env: Record<string, string | undefined>, create = createBus) {
    const { db } = database;
    const settings = readSettings(env);
    const topics = topicsOf(settings);
    const logged: string[] = [];
    const bus = await create({ settings, db, log: pino({}, { write: (line) => logged.push(line) }) });
    buses.push(bus);

    /** What batches have committed, in order. */
    async function ledger(topic = topics.events): Promise<string[]> {
      const { rows } = await db.query<any>('select text from ledger where topic = $1 order by seq', [topic]);
      return rows.map(({ text }) => text);
    }

    async function read({ role = 'events', during, rank }: ReaderOptions = {}) {
      const batches: Item[][] = [];
      const consumer = await bus.consume<Item>({
        group: GROUPS[role],
        topic: topics[role],
        decode({ value, ...record }) {
          const item = { ...record, text: value?.toString() };
          return { item, orderMs: record.timestampMs, weight: 1, ...rank?.(item) };
        },
        async handle(batch) {
          const texts = batch.items.map(({ text }) => text?.slice(0, 100).replaceAll('\0', ''));
          await batch.tx.query('insert into ledger (topic, text) select $1, unnest($2::text[])', [
            topics[role],
            texts,
          ]);
          await during?.(batch);
          return () => batches.push(batch.items);
        },
      });
      return {
        consumer,
        batches,
        items: (count: number) =>
          until(() => batches.flat().length >= count && batches.flat()) as Promise<Item[]>,
      };
    }

    /** Sends a last message through every partition, so that whatever was going to come has come. */
    async function finalLedger(topic = topics.events): Promise<string[]> {
      const value = randomUUID();
      const marks = Array.from({ length: bus.partitionCount(topic) }, (_, partition) => ({
        partition,
        value,
      }));
      await bus.publish(topic, marks);
      await until(async () => (await ledger(topic)).filter((text) => text === value).length === marks.length);
      await db.query('delete from ledger where text = $1', [value]);
      return ledger(topic);
    }

    return { bus, db, topics, logged, read, ledger, finalLedger };
  };
}

/** A promise to hold a handler on. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  const state = { open, reached: false, pass: () => ((state.reached = true), opened) };
  return state;
}
