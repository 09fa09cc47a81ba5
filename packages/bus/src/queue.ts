import { addToQueue, measureQueue, type Queryable } from '#store';
import type { Bus, BusContext, Consumer, Message } from './bus.js';
import { coalesce } from './coalesce.js';
import { consumeQueue } from './queue-consumer.js';
import { isStageTopic, stagesOf, topicsOf } from './topics.js';
import { within } from './waiting.js';

const MAX_BACKLOG = { records: 200_000, bytes: 2 ** 30 };
const MEASURE_EVERY_MS = 1000;
const PUBLISH_WITHIN_MS = 8000;

/** The bus of a single node: a table in Postgres. */
export function createQueueBus(context: BusContext, maxBacklog = MAX_BACKLOG): Bus {
  const { settings, db } = context;
  const consumers: Consumer[] = [];
  let backlog = { records: 0, bytes: 0, measuredAtMs: -Infinity };

  async function add(target: Queryable, topic: string, messages: Message[]): Promise<void> {
    // Nobody could read the outgoing topics here, and the HTTP feeds and tables hold the same.
    if (!isStageTopic(settings, topic)) return;
    const values = messages.map(({ value }) => value);
    await addToQueue(target, topic, values);
  }

  // Only new input is refused. The stages must always be able to pass on, or the backlog could never shrink.
  async function admit(topic: string, messages: Message[]): Promise<void> {
    if (topic !== topicsOf(settings).events) return add(db, topic, messages);
    if (performance.now() - backlog.measuredAtMs > MEASURE_EVERY_MS) {
      const topics = await measureQueue(db);
      const sum = (field: 'records' | 'bytes'): number =>
        topics.reduce((total, row) => total + row[field], 0);
      backlog = { records: sum('records'), bytes: sum('bytes'), measuredAtMs: performance.now() };
    }
    if (backlog.records >= maxBacklog.records || backlog.bytes >= maxBacklog.bytes) {
      throw new Error('the queue is full: events arrive faster than they are handled');
    }
    await add(db, topic, messages);
    backlog.records += messages.length;
    for (const { value } of messages) backlog.bytes += value.length;
  }

  const publish = coalesce(admit);
  return {
    kind: 'postgres',
    async publish(topic, messages) {
      if (isStageTopic(settings, topic))
        await within(PUBLISH_WITHIN_MS, 'Postgres', publish(topic, messages));
    },
    partitionCount: () => 1,
    consume(subscription) {
      const consumer = consumeQueue(context, subscription, add);
      consumers.push(consumer);
      return Promise.resolve(consumer);
    },
    async lag(only) {
      const topics = await measureQueue(db, only);
      return stagesOf(settings, only).map((stage) => ({
        ...stage,
        records: topics.find(({ topic }) => topic === stage.topic)?.records ?? 0,
      }));
    },
    async check() {
      await db.query('select 1');
    },
    async close() {
      await Promise.all(consumers.map((consumer) => consumer.stop()));
    },
  };
}
