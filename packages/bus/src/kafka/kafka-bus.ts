import { OperatorError, repeat, type Stoppable } from '#runtime';
import type { Bus, BusContext } from '../bus.js';
import { stagesOf, topicsOf } from '../topics.js';
import { TopicAdmin } from './topic-admin.js';
import { Client } from './client.js';
import { groupIdOf, KafkaConsumer } from './consumer.js';
import { ConnectionFactory } from './connections.js';
import { measureLag } from './lag.js';
import { createProducer } from './producer.js';
import { ABANDONED_AFTER_MS, Relay } from './relay.js';
import { saslOf } from './sasl.js';
import { reachKafka, Unreachable } from './start.js';

const CHECK_WITHIN_MS = 5000;
const RECOUNT_EVERY_MS = 30_000;
const HOUR_MS = 3_600_000;

export async function createKafkaBus(busContext: BusContext, canStartWithout: boolean): Promise<Bus> {
  const { settings, db, log } = busContext;
  const topics = Object.values(topicsOf(settings));
  const stages = stagesOf(settings);
  const reused = stages.find(({ topic }) => topics.indexOf(topic) !== topics.lastIndexOf(topic));
  if (reused)
    throw new OperatorError(`the KAFKA_ topic settings give ${reused.topic} two uses: each needs its own`);

  const factory = new ConnectionFactory(settings, await saslOf(settings));
  const admin = new TopicAdmin(settings, factory);
  await reachKafka(admin, topics, settings.KAFKA_BROKERS?.join() ?? '').catch((error: unknown) => {
    if (canStartWithout && error instanceof Unreachable) {
      log.warn(`starting without Kafka. ${error.message}`);
      return;
    }
    admin.close();
    throw error;
  });
  const producer = createProducer(factory, admin, log);
  const relay = new Relay(busContext, producer);
  const context = { settings, db, log, factory, admin, producer, relay };
  const gauges = stages.map((stage) => ({ stage, client: new Client(factory, stage.topic) }));
  const consumers: Stoppable[] = [];
  const tasks = [repeat('counting partitions', RECOUNT_EVERY_MS, log, () => admin.ensureAll(topics))];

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
    lag: (only) =>
      Promise.all(
        gauges
          .filter(({ stage }) => only === undefined || stage.topic === only)
          .map(async ({ stage, client }) => ({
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
