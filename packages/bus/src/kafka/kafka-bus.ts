import { OperatorError, repeat, type Stoppable } from '#runtime';
import type { Bus, BusContext } from '../bus.js';
import { stagesOf, topicsOf } from '../topics.js';
import { pause } from '../waiting.js';
import { Catalogue } from './catalogue.js';
import { Client, rootCause } from './client.js';
import { groupIdOf, KafkaConsumer } from './consumer.js';
import { Dialer } from './dialer.js';
import { measureLag } from './lag.js';
import { createProducer } from './producer.js';
import { ABANDONED_AFTER_MS, Relay } from './relay.js';

const START_WITHIN_MS = 10_000;
const CHECK_WITHIN_MS = 5000;
const RETRY_AFTER_MS = 500;
const RECOUNT_EVERY_MS = 30_000;
const HOUR_MS = 3_600_000;

async function ensureAll(catalogue: Catalogue, topics: string[]): Promise<void> {
  for (const topic of topics) await catalogue.ensure(topic);
}

/** A broker that starts beside Porchlight gets some time. A refusal ends the start at once. */
async function reachKafka(catalogue: Catalogue, topics: string[], brokers: string): Promise<void> {
  const giveUpAtMs = performance.now() + START_WITHIN_MS;
  for (;;) {
    try {
      await ensureAll(catalogue, topics);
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

  const dialer = new Dialer(settings);
  const catalogue = new Catalogue(settings, dialer);
  await reachKafka(catalogue, topics, settings.KAFKA_BROKERS?.join() ?? '').catch((error: unknown) => {
    catalogue.close();
    throw error;
  });
  const producer = createProducer(dialer, catalogue);
  const relay = new Relay(busContext, producer);
  const context = { settings, db, log, dialer, catalogue, producer, relay };
  const gauges = stages.map((stage) => ({ stage, client: new Client(dialer, stage.topic) }));
  const consumers: Stoppable[] = [];
  const chores = [repeat('counting partitions', RECOUNT_EVERY_MS, log, () => ensureAll(catalogue, topics))];

  return {
    kind: 'kafka',
    publish: producer.send,
    partitionCount: (topic) => catalogue.partitionCount(topic),
    consume(subscription) {
      if (consumers.length === 0) {
        chores.push(
          repeat('sending abandoned messages', ABANDONED_AFTER_MS, log, () => relay.sweep()),
          repeat('forgetting old tickets', HOUR_MS, log, () => relay.forgetOldTickets()),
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
    check: () => catalogue.check(CHECK_WITHIN_MS),
    async close() {
      await Promise.all(consumers.map((consumer) => consumer.stop()));
      const stopped = chores.map((chore) => chore.stop());
      for (const part of [producer, catalogue, ...gauges.map(({ client }) => client)]) part.close();
      await Promise.all(stopped);
    },
  };
}
