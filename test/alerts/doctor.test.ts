import { describeWithKafka, uniqueKafkaEnv } from '../support/kafka.js';
import { runPorchlight } from '../support/porchlight.js';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';

let database: TestDatabase;
let receiver: Receiver;
let smtp: TestSmtp;
let env: Record<string, string>;

beforeAll(async () => {
  [database, receiver, smtp] = await Promise.all([
    createTestDatabase(),
    startReceiver(),
    startSmtp({ auth: { user: 'porch', pass: 'right' } }),
  ]);
  env = {
    DATABASE_URL: database.url,
    SMTP_URL: smtp.url,
    PORCHLIGHT_ALERT_EMAIL: 'ops@example.com',
    PORCHLIGHT_ALERT_WEBHOOK_URL: `${receiver.url}/hook`,
    PORCHLIGHT_SLACK_WEBHOOK_URL: `${receiver.url}/slack-s3cret`,
  };
});
afterAll(() => Promise.all([database.drop(), receiver.close(), smtp.close()]));

const verdicts = (stdout: string) =>
  [...stdout.matchAll(/^(\S+) +(\S+)/gm)].map(([, status, name]) => `${status} ${name}`);

test('checks each part and sends nothing', async () => {
  const { code, stdout } = await runPorchlight(['doctor'], env);
  expect(verdicts(stdout)).toEqual([
    'ok database',
    'off broker',
    'ok smtp',
    'ok webhook',
    'ok slack',
    'ok alert-mail',
  ]);
  expect([code, receiver.requests, smtp.messages]).toEqual([0, [], []]);
});

test('sends tests when asked, and fails for a channel that refuses one', async () => {
  receiver.answer = ({ path }) => (path === '/hook' ? { status: 204 } : { status: 404, body: 'no_service' });
  const { code, stdout } = await runPorchlight(
    ['doctor', '--test-alert', '--test-mail', 'me@example.com'],
    env,
  );
  expect(code).toBe(1);
  expect(stdout).toMatch(/FAIL +slack +HTTP 404 \(no_service\)\n +Check PORCHLIGHT_SLACK_WEBHOOK_URL/);
  expect(stdout).not.toContain('s3cret');
  expect(receiver.at('/hook')).toMatchObject([{ type: 'alert.test' }]);
  expect(smtp.messages.flatMap(({ to }) => to).sort()).toEqual(['me@example.com', 'ops@example.com']);
});

test('goes on after a failure, and names the setting behind each', async () => {
  const broken = {
    DATABASE_URL: `${database.url}_missing`,
    SMTP_URL: smtp.url.replace('right', 'wrong-s3cret'),
  };
  const { code, stdout, stderr } = await runPorchlight(['doctor'], broken);
  expect(verdicts(stdout)).toEqual(['FAIL database', 'skip broker', 'FAIL smtp', 'skip alerts']);
  expect(stdout).toMatch(/DATABASE_URL[^]*password in SMTP_URL/);
  expect(stdout).not.toContain('s3cret');
  expect([code, stderr]).toEqual([1, 'porchlight: 2 checks failed\n']);
});

describeWithKafka('with Kafka', () => {
  test('checks the broker', async () => {
    const { code, stdout } = await runPorchlight(['doctor'], {
      DATABASE_URL: database.url,
      ...uniqueKafkaEnv(),
    });
    expect([code, verdicts(stdout)[1]]).toEqual([0, 'ok broker']);
  });
});
