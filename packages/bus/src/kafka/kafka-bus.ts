import { OperatorError, repeat, type Stoppable } from '#runtime';
import type { Bus, BusContext } from '../bus.js';
import { stagesOf, topicsOf } from '../topics.js';
import { pause } from '../waiting.js';
import { TopicAdmin } from './topic-admin.js';
import { Client, rootCause } from './client.js';
import { groupIdOf, KafkaConsumer } from './consumer.js';
import { ConnectionFactory } from './connections.js';
import { measureLag } from './lag.js';
import { createProducer } from './producer.js';
import { ABANDONED_AFTER_MS, Relay } from './relay.js';

const START_WITHIN_MS = 10_000;
const CHECK_WITHIN_MS = 5000;
const RETRY_AFTER_MS = 500;
const RECOUNT_EVERY_MS = 30_000;
const HOUR_MS = 3_600_000;

async function ensureAll(admin: TopicAdmin, topics: string[]): Promise<void> {
  for (const topic of topics) await admin.ensure(topic);
}

/** A broker that starts beside Porchlight gets some time. A refusal ends the start at once. */
async function reachKafka(admin: TopicAdmin, topics: string[], brokers: string): Promise<void> {
  const giveUpAtMs = performance.now() + START_WITHIN_MS;
  for (;;) {
    try {
      await ensureAll(admin, topics);
      return;
    } catch (error) {
      if (error instanceof OperatorError) throw error;
      const { name, type = '', message } = rootCause(error);
      if (`${name} ${type}`.includes('SASL')) {
        throw new OperatorError(`Kafka refused the login (${message}): check the KAFKA_SASL_ settings`);
      }
      // A certificate will be no better in a moment.
      if (/certificate/i.test(message) || performance.now() > giveUpAtMs) {
        throw new OperatorError(
          `KAFKA_BROKERS: cannot use ${brokers} (${message}): check the address, and whether it needs TLS or SASL`,
        );
      }
    }
    await pause(RETRY_AFTER_MS);
  }
}

export async function createKafkaBus(busContext: BusContext): Promise<Bus> {
  const { settings, db, log } = busContext;
  const topics = Object.values(topicsOf(settings));
  const stages = stagesOf(settings);
  const reused = stages.find(({ topic }) => topics.indexOf(topic) !== topics.lastIndexOf(topic));
  if (reused)
    throw new OperatorError(`the KAFKA_ topic settings give ${reused.topic} two uses: each needs its own`);

  const factory = new ConnectionFactory(settings);
  const admin = new TopicAdmin(settings, factory);
  await reachKafka(admin, topics, settings.KAFKA_BROKERS?.join() ?? '').catch((error: unknown) => {
    admin.close();
    throw error;
  });
  const producer = createProducer(factory, admin);
  const relay = new Relay(busContext, producer);
  const context = { settings, db, log, factory, admin, producer, relay };
  const gauges = stages.map((stage) => ({ stage, client: new Client(factory, stage.topic) }));
  const consumers: Stoppable[] = [];
  const tasks = [repeat('counting partitions', RECOUNT_EVERY_MS, log, () => ensureAll(admin, topics))];

  return {
    kind: 'kafka',
    publish: producer.send,
    partitionCount: (topic) => admin.partitionCount(topic),
    consume(subscription) {
      if (consumers.length === 0) {
        tasks.push(
          repeat('sending abandoned messages', ABANDONED_AFTER_MS, log, () => relay.sweep()),
          repeat('removing old dedupe keys', HOUR_MS, log, () => relay.removeOldDedupeKeys()),
        );
      }
      const consumer = new KafkaConsumer(context, subscription);
      consumers.push(consumer);
      return Promise.resolve(consumer);
    },
    lag: () =>
      Promise.all(
        gauges.map(async ({ stage, client }) => ({
          ...stage,
          records: await measureLag(db, client, groupIdOf(context, stage.group), stage.topic),
        })),
      ),
    check: () => admin.check(CHECK_WITHIN_MS),
    async close() {
      await Promise.all(consumers.map((consumer) => consumer.stop()));
      const stopped = tasks.map((task) => task.stop());
      for (const part of [producer, admin, ...gauges.map(({ client }) => client)]) part.close();
      await Promise.all(stopped);
    },
  };
}
