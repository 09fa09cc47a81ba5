import { createHash, createHmac } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messagesOf, numbered, useBuses } from '../support/bus.js';
import { makeCertificate } from '../support/certificates.js';
import {
  describeWithKafka,
  kafkaBrokers,
  produce,
  readTopic,
  uniqueKafkaEnv,
  withAdmin,
} from '../support/kafka.js';
import { atHome, history, intruder } from '../support/logins.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';
import { SERIALIZED, startSchemaRegistry } from '../support/schema-registry.js';
import { freePorts } from '../support/servers/kafka-config.js';
import { until } from '../support/until.js';
import { API, type ProxyOptions, startKafkaProxy } from './support/kafka-proxy.js';

// As Event Hubs announces and documents them.
const EVENT_HUBS = {
  maxVersions: { [API.produce]: 7, [API.fetch]: 6, [API.metadata]: 5, [API.coordinator]: 1 },
  maxRequestBytes: 1_046_528,
};

const running: { stop(): Promise<unknown> }[] = [];
async function keep<Part extends { stop(): Promise<unknown> }>(starting: Promise<Part>) {
  const part = await starting;
  running.push(part);
  return part;
}

const count = async (node: Porchlight, sql: string) => (await node.db.query<any>(sql)).rows[0].count;
const stored = (node: Porchlight) => count(node, 'select count(*)::int from porchlight.events');

/** Checks a token as AWS documents Signature Version 4 for a presigned URL. */
function isSignedWith(secret: string, token: string): boolean {
  const { host, searchParams: query } = new URL(Buffer.from(token, 'base64url').toString());
  const signed = [...query].filter(([name]) => !['X-Amz-Signature', 'User-Agent'].includes(name)).sort();
  const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
  const request = ['GET', '/', new URLSearchParams(signed), `host:${host}\n`, 'host', sha256('')].join('\n');
  const scope = [query.get('X-Amz-Date')!.slice(0, 8), 'eu-west-1', 'kafka-cluster', 'aws4_request'];
  const text = ['AWS4-HMAC-SHA256', query.get('X-Amz-Date'), scope.join('/'), sha256(request)].join('\n');
  const sign = (key: Buffer, part: string) => createHmac('sha256', key).update(part).digest();
  const signature = [...scope, text].reduce(sign, Buffer.from(`AWS4${secret}`)).toString('hex');
  return query.get('Action') === 'kafka-cluster:Connect' && signature === query.get('X-Amz-Signature');
}

describeWithKafka('Kafka', () => {
  const open = useBuses();
  afterEach(async () => {
    for (const part of running.splice(0).reverse()) await part.stop();
  });

  async function behind(options: ProxyOptions, KAFKA_PARTITIONS = '1') {
    const proxy = await keep(startKafkaProxy(kafkaBrokers()[0], options));
    return { proxy, env: { ...uniqueKafkaEnv(proxy.brokers), KAFKA_PARTITIONS } as Record<string, string> };
  }

  test.each([
    ['Event Hubs', EVENT_HUBS],
    ['Kafka 0.11', { maxVersions: { [API.produce]: 3, [API.fetch]: 4, [API.metadata]: 4 } }],
    ['Kafka 2.0', { maxVersions: { [API.produce]: 6, [API.fetch]: 8 } }],
  ])('works within the limits of %s', async (_, limits) => {
    const { proxy, env } = await behind(limits, '3');
    const { bus, topics, read } = await open(env);
    const values = numbered(30).map((value) => value.padEnd(100_000));
    await bus.publish(
      topics.events,
      values.map((value, index) => ({ value, partition: index % 3 })),
    );
    const items = await (await read()).items(30);
    expect(items.map(({ text }) => text).sort()).toEqual(values.toSorted());
    expect(proxy.refused).toEqual([]);
    await bus.close();
  });

  test('that is too old is named as that', async () => {
    const { env } = await behind({ maxVersions: { [API.fetch]: 3 } });
    await expect(open(env)).rejects.toThrow(
      /^KAFKA_BROKERS: Porchlight speaks versions 4 to 11 of the Fetch/,
    );
  });

  describe('that hands over a damaged batch', () => {
    async function readThrough(damage: (answer: Buffer, at: number) => void) {
      const tamper = (apiKey: number, answer: Buffer) => {
        if (apiKey === API.fetch && answer.includes('second')) damage(answer, answer.indexOf('second'));
      };
      const { bus, topics, read } = await open((await behind({ tamper })).env);
      for (const value of ['first', 'second', 'third']) await bus.publish(topics.events, messagesOf([value]));
      const items = await (await read()).items(3);
      await bus.close();
      return items.map(({ text, unreadable }) => text ?? unreadable);
    }

    test('once is asked again', async () => {
      let times = 0;
      const items = await readThrough((answer, at) => times++ === 0 && answer.write('X', at));
      expect(items).toEqual(['first', 'second', 'third']);
      expect(times).toBeGreaterThan(1);
    });

    test.each([
      ['its value', 0],
      ['its last offset', -43],
    ])('every time, in %s, costs that batch alone', async (_, shift) => {
      expect(await readThrough((answer, at) => answer.write('X', at + shift))).toEqual([
        'first',
        'the records at offsets 1 to 1 cannot be decoded: their checksum is wrong',
        'third',
      ]);
    });
  });

  test('that answers as a throttled Event Hubs is reported as throttling', async () => {
    // The partition's error code, before its three offsets and the throttle time.
    const tamper = (apiKey: number, answer: Buffer) =>
      apiKey === API.produce && answer.writeInt16BE(44, answer.length - 30);
    const { bus, topics } = await open((await behind({ tamper })).env);
    await expect(bus.publish(topics.events, messagesOf(['a']))).rejects.toThrow(
      'Kafka is throttling the topic',
    );
    await bus.close();
  });

  test('whose topics take only 8 kB carries every event through all stages, once', async () => {
    const env = uniqueKafkaEnv();
    const configEntries = [{ name: 'max.message.bytes', value: '8000' }];
    const names = [env.KAFKA_EVENTS_TOPIC, `${env.KAFKA_PREFIX}.accounts`, `${env.KAFKA_PREFIX}.signals`];
    const topics = names.map((topic) => ({ topic, numPartitions: 2, configEntries }));
    await withAdmin((admin) => admin.createTopics({ topics, waitForLeaders: false }));
    const node = await keep(startPorchlight({ env }));
    await node.publish(numbered(1500).map((user) => atHome(`user-${user}`)));

    const counted = () => count(node, 'select sum(successes)::int as count from porchlight.traffic_minutes');
    await until(async () => (await counted()) >= 1500);
    await node.settled();
    expect([await stored(node), await counted()]).toEqual([1500, 1500]);
    for (const topic of names) expect(node.output()).toMatch(new RegExp(`${topic}.*only small batches`));
  });

  test("with a Schema Registry's values waits out the registry, and skips a tombstone", async () => {
    const registry = await keep(startSchemaRegistry());
    const env = { ...uniqueKafkaEnv(), KAFKA_SCHEMA_REGISTRY_URL: registry.url } as Record<string, string>;
    const node = await keep(startPorchlight({ env }));
    registry.isDown = true;
    const messages = SERIALIZED.map(({ value, schemaHeader }) => ({
      value,
      headers: schemaHeader && { __value_schema_id: schemaHeader },
    }));
    const unknown = { value: Buffer.from('000000006302', 'hex') };
    await produce(env.KAFKA_EVENTS_TOPIC, [...messages, unknown, { key: 'gone', value: null }]);
    await until(async () =>
      (await node.api('GET', '/readyz')).body.detail.includes('Schema Registry answered 500'),
    );

    registry.isDown = false;
    await until(async () => (await stored(node)) === SERIALIZED.length);
    await node.settled();
    const rejected = await readTopic(`${env.KAFKA_EVENTS_TOPIC}.rejected`, 1);
    expect(rejected.map(({ value }) => JSON.parse(value).error)).toEqual([
      'record: schema 99: the Schema Registry does not know it',
    ]);
    expect((await node.api('GET', '/metrics')).body).toContain('porchlight_skipped_total 1');
  });

  test('with IAM takes a token that is signed as MSK wants it, and names a refusal', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'porchlight-tls-'));
    running.push({ stop: async () => rmSync(folder, { recursive: true }) });
    const authority = makeCertificate(folder, 'authority');
    const tls = makeCertificate(folder, 'broker', authority);
    const { env } = await behind({ tls, acceptsToken: (token) => isSignedWith('test-secret', token) });
    // With these, the signer looks for no credentials on the network.
    const aws = {
      AWS_ACCESS_KEY_ID: 'TESTKEY',
      AWS_SECRET_ACCESS_KEY: 'test-secret',
      AWS_EC2_METADATA_DISABLED: 'true',
    };
    Object.assign(env, aws, {
      KAFKA_SASL_MECHANISM: 'aws-msk-iam',
      KAFKA_AWS_REGION: 'eu-west-1',
      KAFKA_TLS_CA_FILE: authority.cert,
    });
    const node = await keep(startPorchlight({ env }));
    await node.publish([...history('ana'), intruder('ana')]);
    await until(async () => (await node.sessionStatus('ana-intruder')) === 'unverified');

    const { stderr } = await runPorchlight(['serve'], { ...node.env, AWS_SECRET_ACCESS_KEY: 'wrong' });
    expect(stderr).toContain('Kafka refused the login (Access denied)');
  });

  test('that is away does not keep api and web from starting, and is used once it is back', async () => {
    const [[port], database] = [await freePorts(1), await createTestDatabase()];
    running.push({ stop: database.drop });
    const env = { ...uniqueKafkaEnv([`127.0.0.1:${port}`]), DATABASE_URL: database.url };
    const node = await keep(startPorchlight({ env, services: ['api', 'web'] }));
    expect((await node.api('GET', '/readyz')).status).toBe(200);
    expect(await node.sessionStatus('any')).toBe('unknown');

    await keep(startKafkaProxy(kafkaBrokers()[0], { port }));
    await until(async () => (await node.api('POST', '/v1/events', atHome('ana'))).status === 202);
  });
});
