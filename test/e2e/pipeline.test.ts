import { createLogger } from '#runtime';
import { connectDatabase, startEmbeddedPostgres } from '#store';
import { NO, press, YES } from '../support/answer.js';
import { describeWithKafka, produce, readTopic, uniqueKafkaEnv } from '../support/kafka.js';
import { atHome, history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { createScratchFolder } from '../support/servers/scratch.js';
import { startSmtp } from '../support/smtp.js';
import { startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

async function readRevocations({ env }: Porchlight) {
  const log = createLogger('silent');
  const embedded = env.DATABASE_URL ? undefined : await startEmbeddedPostgres(env.PORCHLIGHT_DATA_DIR!, log);
  const db = connectDatabase(embedded?.url ?? env.DATABASE_URL!, log);
  try {
    return (await db.query('select * from porchlight.device_revocations')).rows;
  } finally {
    await db.close();
    await embedded?.stop();
  }
}

function wholePipeline(
  settings: () => Promise<Record<string, string>>,
  send: (node: Porchlight, events: any[]) => Promise<void>,
) {
  const running: any = {};
  beforeAll(async () => {
    running.smtp = await startSmtp();
    running.ops = await startReceiver();
    running.node = await startPorchlight({
      env: {
        ...(await settings()),
        SMTP_URL: running.smtp.url,
        PORCHLIGHT_ALERT_WEBHOOK_URL: running.ops.url,
        PORCHLIGHT_APP_NAME: 'Corner Shop',
      },
    });
  }, 120_000);
  afterAll(async () => {
    const code = await running.node?.stop();
    await Promise.all([running.smtp.close(), running.ops.close()]);
    expect(code).toBe(0);
  });
  const mailTo = (user: string) => running.smtp.waitFor(({ to }) => to[0] === `${user}@example.com`, 45_000);

  test('an unusual login becomes a mail, and "No" a revocation', async () => {
    const { node } = running;
    await send(node, [...history('ana'), intruder('ana')]);
    const mail = await mailTo('ana');
    for (const fact of [
      'Corner Shop',
      'ana-name',
      'Firefox on Linux',
      'Brazil',
      String(new Date().getFullYear()),
    ]) {
      expect(mail.text).toContain(fact);
      expect(mail.html).toContain(fact);
    }

    await fetch(mail.links[0]);
    expect(await node.sessionStatus('ana-intruder')).toBe('unverified');
    expect((await press(mail.links[0], NO)).status).toBe(200);

    expect(await node.sessionStatus('ana-intruder')).toBe('revoked');
    expect(await node.sessionStatus('ana-home-0')).toBe('active');
    const rows = await readRevocations(node);
    expect(rows).toMatchObject([
      {
        app: 'default',
        user_id: 'ana',
        session_ids: ['ana-intruder'],
        revoked_by: 'user',
        password_reset_required: true,
      },
    ]);
  });

  test('"Yes" releases the session', async () => {
    await send(running.node, [...history('ben'), intruder('ben')]);
    await press((await mailTo('ben')).links[0], YES);
    expect(await running.node.sessionStatus('ben-intruder')).toBe('active');
  });

  test('stuffing from one address alerts ops', async () => {
    await send(running.node, stuffing(120));
    const { json } = await until(() => running.ops.requests[0]);
    expect(json).toMatchObject({
      type: 'incident.opened',
      data: { type: 'credential_stuffing', sources: [HOSTILE_IP] },
    });
    await until(async () => (await running.node.api('GET', '/v1/blocklist')).body === `${HOSTILE_IP}\n`);
  });

  test('nobody else was mailed', async () => {
    await running.node.settled();
    expect(running.smtp.messages.map(({ to }) => to[0])).toEqual(['ana@example.com', 'ben@example.com']);
  });
  return running;
}

describe('over HTTP on the embedded node', () => {
  const folder = createScratchFolder('node', 'QUIT');
  wholePipeline(
    async () => ({ PORCHLIGHT_DATA_DIR: folder.path }),
    (node, events) => node.publish(events),
  );
  afterAll(() => folder.remove());
});

describeWithKafka('from a plain Kafka producer', () => {
  const running = wholePipeline(
    async () => uniqueKafkaEnv(),
    (node, events) =>
      produce(
        node.env.KAFKA_EVENTS_TOPIC!,
        events.map((event) => ({ key: event.userId, value: JSON.stringify(event) })),
      ),
  );
  const read = async (topic: string, count: number) =>
    (await readTopic(topic, count)).map(({ value }) => JSON.parse(value));

  test('the revocation and the incident reach their topics', async () => {
    const prefix = running.node.env.KAFKA_PREFIX;
    const [revocations, incidents] = await Promise.all([
      read(`${prefix}.revocations`, 1),
      read(`${prefix}.incidents`, 1),
    ]);
    expect(revocations).toMatchObject([
      { userId: 'ana', sessionIds: ['ana-intruder'], passwordResetRequired: true },
    ]);
    expect(incidents[0]).toMatchObject({ stage: 'opened', type: 'credential_stuffing' });
  });

  test('bad records are pointed to, not copied, and their neighbours go through', async () => {
    const topic = running.node.env.KAFKA_EVENTS_TOPIC;
    const values = [
      '{"username":"hunter2", oops',
      JSON.stringify({ outcome: 'failure', username: 'hunter2', ip: 'unknown' }),
      null,
      '[]',
      JSON.stringify(atHome('cleo', { sessionId: 'after-the-poison' })),
    ];
    await produce(
      topic,
      values.map((value) => ({ key: 'same', value })),
    );
    await until(async () => (await running.node.sessionStatus('after-the-poison')) === 'active');

    const rejected = (await read(`${topic}.rejected`, 3)).sort((a, b) => a.offset - b.offset);
    expect(rejected).toMatchObject([
      { topic, error: expect.stringContaining('JSON') },
      {
        topic,
        error: 'ip: "unknown" is not an IP address',
        offset: expect.any(String),
        partition: expect.any(Number),
      },
      { topic, error: 'record: it holds no event' },
    ]);
    expect(JSON.stringify(rejected) + running.node.output()).not.toContain('hunter2');
  });
});
