import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NO, press } from '../support/answer.js';
import { describeIf, readTopic, uniqueKafkaEnv } from '../support/kafka.js';
import { stuffing } from '../support/logins.js';
import type { Porchlight } from '../support/porchlight.js';
import { startJvmKafka } from '../support/servers/kafka-jvm.js';
import { hasJvm } from '../support/servers/kafka.js';
import { startPostgres } from '../support/servers/postgres.js';
import { until } from '../support/until.js';
import { compare } from './audit.js';
import { Drill, PATIENCE_MS } from './drill.js';

const SERVICES = ['api', 'enricher', 'account-monitor', 'attack-monitor', 'notifier', 'web'];

describeIf(hasJvm(), 'Java 17 and Maven are not installed', 'six services on Kafka, under traffic', () => {
  const drill = new Drill();
  const nodes: Record<string, Porchlight> = {};
  let kafka: Awaited<ReturnType<typeof startJvmKafka>>;
  let postgres: Awaited<ReturnType<typeof startPostgres>>;
  let env: Record<string, string>;

  beforeAll(async () => {
    [kafka, postgres] = await Promise.all([startJvmKafka(), startPostgres()]);
    env = uniqueKafkaEnv(kafka.brokers);
    await drill.prepare({ ...env, DATABASE_URL: postgres.url });
    // Together, on an empty database and a broker without topics.
    await Promise.all(SERVICES.map(async (service) => (nodes[service] = await drill.start(service))));
    drill.traffic.overHttp();
    drill.traffic.overKafka(kafka.brokers, env.KAFKA_EVENTS_TOPIC);
    await drill.flows();
  });
  afterAll(async () => {
    await drill.close();
    await Promise.all([kafka?.stop(), postgres?.stop()]);
  });

  const owners = (group: string): Promise<string[]> =>
    drill.value(
      `select array_agg(distinct owner::text) from porchlight.kafka_offsets where group_id like '%.${group}'`,
    );
  const readiness = async (service: string) => (await nodes[service].api('GET', '/readyz')).status;

  test.each([
    // Rejections are written last, so the enricher has already passed this batch on, and will do so again.
    ['enricher', 'rejections'],
    ['account-monitor', 'events'],
    ['attack-monitor', 'traffic_minutes'],
  ])('SIGKILL to the %s in the middle of a batch', async (service, table) => {
    let victim = '';
    await drill.whileWriting(table, async () => {
      victim = await drill.intrude();
      await nodes[service].stop('SIGKILL');
    });
    nodes[service] = await drill.start(service);
    await drill.pressNo(victim);
    await drill.flows();
  });

  test('SIGKILL to the api', async () => {
    const failedBefore = drill.traffic.failedRequests;
    await nodes.api.stop('SIGKILL');
    nodes.api = await drill.start('api');
    expect(drill.traffic.failedRequests).toBeGreaterThan(failedBefore);
    await drill.flows();
  });

  test('SIGKILL to the web service in the middle of a "No"', async () => {
    const victim = await drill.intrude();
    const link = await drill.linkFor(victim);
    let answer: Promise<unknown> | undefined;
    await drill.whileWriting(
      'device_revocations',
      () => nodes.web.stop('SIGKILL'),
      () => (answer = press(link, NO).catch(() => 'none')),
    );
    expect(await answer).toBe('none');
    nodes.web = await drill.start('web');
    await drill.pressNo(victim);
  });

  test('SMTP and the webhooks stall during an attack, and then the notifier gets SIGKILL', async () => {
    const earlier = await drill.intrude();
    await drill.linkFor(earlier);
    drill.hooks.answer = () => 'stall';
    drill.smtp.failNext({ reply: 'stall' });
    const requestsBefore = drill.hooks.at('/revocations').length;
    await drill.pressNo(earlier);
    const victim = await drill.intrude();
    drill.attacks++;
    await drill.traffic.post(stuffing(120).map((event, index) => ({ ...event, id: `attack-${index}` })));
    await until(
      () =>
        drill.smtp.failed.length === 1 &&
        drill.hooks.at('/alerts').some(({ type }) => type === 'incident.opened'),
      PATIENCE_MS,
    );
    await until(() => drill.hooks.at('/revocations').length > requestsBefore, PATIENCE_MS);
    await drill.flows();

    await nodes.notifier.stop('SIGKILL');
    drill.hooks.answer = () => ({ status: 200 });
    nodes.notifier = await drill.start('notifier');
    await drill.pressNo(victim);
    // The server had read the first copy to its end. This is the one way in which a mail can repeat.
    const [stalled] = drill.smtp.failed;
    expect(drill.smtp.messages.filter(({ messageId }) => messageId === stalled.messageId)).toHaveLength(1);
  });

  test('a replica of each stage joins, takes partitions, and leaves', async () => {
    const stages = SERVICES.slice(1, 4);
    const replicas = await Promise.all([...stages, 'notifier'].map((service) => drill.start(service)));
    for (const stage of stages) await until(async () => (await owners(stage)).length === 2, PATIENCE_MS);
    await drill.pressNo(await drill.intrude());
    await drill.flows();
    expect(await Promise.all(replicas.map((replica) => replica.stop()))).toEqual([0, 0, 0, 0]);
    await drill.flows();
  });

  test('a consumer is frozen in a batch past its time-out, and wakes to find that it cannot write', async () => {
    const frozen = nodes['account-monitor'];
    const [frozenOwner] = await owners('account-monitor');
    await drill.whileWriting('events', () => frozen.process.kill('SIGSTOP'));
    const successor = await drill.start('account-monitor');
    await drill.pressNo(await drill.intrude());
    await drill.flows();
    expect(await owners('account-monitor')).not.toContain(frozenOwner);

    const printed = frozen.output().length;
    frozen.process.kill('SIGCONT');
    await until(() => frozen.output().slice(printed).includes('"account-monitor failed'), PATIENCE_MS);
    await until(async () => (await owners('account-monitor')).length === 2, PATIENCE_MS);
    await drill.flows();
    expect(await successor.stop()).toBe(0);
  });

  test.each(['SIGINT', 'SIGKILL'])(
    'Postgres gets %s in the middle of a batch, and restarts',
    async (signal) => {
      const uptime = 'select pg_postmaster_start_time()::text';
      const [started, printed] = [await drill.value(uptime), nodes['account-monitor'].output().length];
      const pid = parseInt(readFileSync(join(postgres.dataDir, 'postgres/data/postmaster.pid'), 'utf8'));
      await drill.whileWriting('events', async () => {
        process.kill(pid, signal);
        // A signal takes a moment, in which the batch could commit if it were let go.
        await until(async () => (await drill.value(uptime)) !== started, PATIENCE_MS);
      });
      await drill.pressNo(await drill.intrude());
      await drill.flows();
      expect(nodes['account-monitor'].output().slice(printed)).toContain('lost a database connection');
    },
  );

  test('the broker gets SIGKILL before a batch has been passed on, and restarts', async () => {
    const failedBefore = drill.traffic.failedRequests;
    await drill.whileWriting('events', () => kafka.nodes[0].kill());
    await until(() => drill.value('select true from porchlight.kafka_forwards where value is not null'));
    await until(() => drill.traffic.failedRequests > failedBefore, PATIENCE_MS);
    expect(await Promise.all(['api', 'web', 'enricher'].map(readiness))).toEqual([200, 200, 503]);

    await kafka.nodes[0].start();
    await drill.pressNo(await drill.intrude());
    await drill.flows();
    for (const service of SERVICES) await until(async () => (await readiness(service)) === 200, PATIENCE_MS);
  });

  test('afterwards everything exists exactly once', async () => {
    expect(await drill.finish(nodes.notifier)).toEqual([]);
    expect(drill.traffic.poison.size).toBeGreaterThan(100);
    const mailed = drill.smtp.messages.map(({ to }) => to[0].replace('@example.com', ''));
    expect(compare('mail to', drill.victims, mailed)).toEqual([]);

    // Topics and webhooks are at least once, and a repeat carries the same id.
    const read = async (topic: string) =>
      (await readTopic(topic, 1, kafka.brokers)).map(({ value }) => JSON.parse(value));
    const onceEach = (revocations: any[]) => [
      ...new Map(revocations.map(({ id, userId }) => [id, userId])).values(),
    ];
    const published = onceEach(await read(`${env.KAFKA_PREFIX}.revocations`));
    expect(compare('published revocation for', drill.victims, published)).toEqual([]);
    const posted = onceEach(drill.hooks.at('/revocations').map(({ data }) => data));
    expect(compare('posted revocation for', drill.victims, posted)).toEqual([]);
    const alerts = drill.hooks.requests.filter(({ json }) => json.type === 'incident.opened');
    expect(alerts.length).toBeGreaterThan(1);
    expect(new Set(alerts.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
    const rejected = await read(`${env.KAFKA_EVENTS_TOPIC}.rejected`);
    const reported = new Set(
      rejected.map(({ topic, partition, offset }) => `${topic}:${partition}:${offset}`),
    );
    expect([...drill.traffic.poison].filter((origin) => !reported.has(origin))).toEqual([]);
  });
});
