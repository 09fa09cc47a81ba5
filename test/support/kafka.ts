import { randomBytes } from 'node:crypto';
import kafkajs, { type Admin, type Kafka, type Message } from 'kafkajs';
import '../../packages/bus/src/kafka/internals.js';
import { sharedServer } from './servers/shared.js';
import { until } from './until.js';

const START_WITHIN_MS = 600_000;
let brokers: string[] | undefined;

/** Skips the tests loudly on a machine that lacks something, and fails them in CI. */
export function describeIf(has: boolean, lack: string, name: string, tests: () => void): void {
  if (has) return describe(name, tests);
  if (process.env.CI) return test(name, () => Promise.reject(new Error(`CI must run this, but ${lack}`)));
  process.stderr.write(`\n!!! SKIPPED "${name}": ${lack}\n\n`);
  describe.skip(name, tests);
}

/** Runs the tests against this run's one broker, which starts when the first of them needs it. */
export function describeWithKafka(name: string, tests: () => void): void {
  const lack = 'there is no Kafka: set TEST_KAFKA_BROKERS, start Docker, or install Java 17 and Maven';
  describeIf(kafkaSource !== null, lack, name, () => {
    beforeAll(async () => {
      brokers = (await sharedServer('kafka')).brokers;
    }, START_WITHIN_MS);
    tests();
  });
}

const kafkaSource = (await sharedServer('kafkaSource')).source;

export function kafkaBrokers(): string[] {
  if (!brokers) throw new Error('call this in a hook or a test inside describeWithKafka');
  return brokers;
}

/** Settings that keep a test's topics and groups apart from all others on the broker. */
export function uniqueKafkaEnv(at = kafkaBrokers()): Record<string, string> {
  const prefix = `test-${randomBytes(6).toString('hex')}`;
  return {
    KAFKA_BROKERS: at.join(),
    KAFKA_PREFIX: prefix,
    KAFKA_EVENTS_TOPIC: `${prefix}.login-events`,
    KAFKA_PARTITIONS: '3',
  };
}

/** A client that knows nothing of Porchlight. */
export const plainKafka = (at = kafkaBrokers()): Kafka =>
  new kafkajs.Kafka({ brokers: at, logLevel: kafkajs.logLevel.NOTHING, connectionTimeout: 10_000 });

export async function withAdmin<Result>(work: (admin: Admin) => Promise<Result>, at = kafkaBrokers()) {
  const admin = plainKafka(at).admin();
  await admin.connect();
  return work(admin).finally(() => admin.disconnect());
}

export async function produce(topic: string, messages: Message[], at = kafkaBrokers()): Promise<void> {
  const producer = plainKafka(at).producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner });
  await producer.connect();
  await producer.send({ topic, messages }).finally(() => producer.disconnect());
}

/** Reads a topic from its start, until it has given at least `count` records and all that it held at the call. */
export async function readTopic(topic: string, count = 0, at = kafkaBrokers()) {
  const ends = await withAdmin((admin) => admin.fetchTopicOffsets(topic), at);
  const unread = new Map(
    ends.filter(({ high, low }) => high !== low).map((end) => [end.partition, Number(end.high)]),
  );
  const records: { key?: string; value: string; headers: Record<string, unknown> }[] = [];
  const consumer = plainKafka(at).consumer({
    groupId: `reader-${randomBytes(6).toString('hex')}`,
    maxWaitTimeInMs: 100,
  });
  await consumer.connect();
  try {
    await consumer.subscribe({ topic, fromBeginning: true });
    await consumer.run({
      autoCommit: false,
      eachMessage: async ({ partition, message: { key, value, offset, headers = {} } }) => {
        if (Number(offset) + 1 === unread.get(partition)) unread.delete(partition);
        records.push({ key: key?.toString(), value: String(value), headers });
      },
    });
    await until(() => records.length >= count && unread.size === 0);
  } finally {
    await consumer.disconnect();
  }
  return records;
}
