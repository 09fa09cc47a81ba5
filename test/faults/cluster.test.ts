import { describeIf, uniqueKafkaEnv, withAdmin } from '../support/kafka.js';
import { startJvmKafka } from '../support/servers/kafka-jvm.js';
import { hasJvm } from '../support/servers/kafka.js';
import { startPostgres } from '../support/servers/postgres.js';
import { until } from '../support/until.js';
import { Drill, PATIENCE_MS } from './drill.js';

describeIf(
  hasJvm(),
  'Java 17 and Maven are not installed',
  'a cluster of three brokers, under traffic',
  () => {
    const drill = new Drill();
    let kafka: Awaited<ReturnType<typeof startJvmKafka>>;
    let postgres: Awaited<ReturnType<typeof startPostgres>>;

    beforeAll(async () => {
      [kafka, postgres] = await Promise.all([startJvmKafka({ size: 3 }), startPostgres()]);
      await until(() =>
        withAdmin(async (admin) => (await admin.describeCluster()).brokers.length === 3, kafka.brokers),
      );
    });
    afterAll(async () => {
      await drill.close();
      await Promise.all([kafka?.stop(), postgres?.stop()]);
    });

    test('loses nothing when a leader gets SIGKILL, though it was the only broker in the settings', async () => {
      const [doomed] = kafka.nodes;
      const env = uniqueKafkaEnv(kafka.brokers.slice(0, 1));
      await drill.prepare({ ...env, DATABASE_URL: postgres.url }, { oneProcess: true });
      const node = await drill.start();
      drill.traffic.overHttp();
      drill.traffic.overKafka(kafka.brokers, env.KAFKA_EVENTS_TOPIC);
      await drill.flows();
      const partitions = () =>
        withAdmin(
          async (admin) =>
            (await admin.fetchTopicMetadata({ topics: [env.KAFKA_EVENTS_TOPIC] })).topics[0].partitions,
          kafka.brokers.slice(1),
        );
      const led = (await partitions()).find(({ leader }) => leader === doomed.id);
      expect(led?.isr).toHaveLength(3);

      await drill.whileWriting('events', () => doomed.kill());
      const offset = `select next_offset::int from porchlight.kafka_offsets
      where topic = '${env.KAFKA_EVENTS_TOPIC}' and partition = ${led?.partitionId}`;
      const offsetAtKill = await drill.value(offset);
      await drill.pressNo(await drill.intrude());
      await drill.flows();
      await until(async () => (await drill.value(offset)) > offsetAtKill + 10, PATIENCE_MS);
      expect(node.output()).toContain('enricher failed');
      expect((await partitions()).map(({ leader }) => leader)).not.toContain(doomed.id);

      await doomed.start();
      await until(async () => (await partitions()).every(({ isr }) => isr.length === 3), PATIENCE_MS);
      await drill.flows();
      expect(await drill.finish(node)).toEqual([]);
      expect(drill.smtp.messages).toHaveLength(1);
    });
  },
);
