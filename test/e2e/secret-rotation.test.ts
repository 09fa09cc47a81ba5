import { Webhook } from 'standardwebhooks';
import { NO, press } from '../support/answer.js';
import { history, intruder } from '../support/logins.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase, searchTables, type TestDatabase } from '../support/postgres.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const [FIRST, SECOND, THIRD] = ['first', 'second', 'third'].map((name) => `the-${name}-made-up-secret`);
const WARNING = 'PORCHLIGHT_SECRET has changed';

let database: TestDatabase, smtp: TestSmtp, app: Receiver, node: Porchlight | undefined;
let oldLink: string, oldWebhookSecret: string;

const envOf = (secret: string, previous?: string) => ({
  DATABASE_URL: database.url,
  SMTP_URL: smtp.url,
  PORCHLIGHT_REVOCATION_WEBHOOK_URL: app.url,
  PORCHLIGHT_SECRET: secret,
  PORCHLIGHT_PREVIOUS_SECRET: previous,
});
async function restart(secret: string, previous?: string) {
  await node?.stop();
  return (node = await startPorchlight({ env: envOf(secret, previous) }));
}
const withoutId = (event: object) => ({ ...event, userId: undefined });
const erase = async (name: string) => (await node!.api('DELETE', `/v1/users/${name}?by=username`)).status;

beforeAll(async () => {
  [database, smtp, app] = await Promise.all([createTestDatabase(), startSmtp(), startReceiver()]);
  const first = await restart(FIRST);
  await first.publish([...['ana', 'ben', 'cleo'].flatMap(history), intruder('ana')].map(withoutId));
  await first.publish(history('dan'));
  [oldLink] = (await smtp.waitFor(({ to }) => to[0] === 'ana@example.com')).links;
  await first.settled();
  oldWebhookSecret = /whsec_.*/.exec((await runPorchlight(['keys', 'show'], envOf(FIRST))).stdout)![0];
});
afterAll(async () => {
  await node?.stop();
  await Promise.all([database.drop(), smtp.close(), app.close()]);
});

test('changed without the previous one, it warns at each start, and erasing never claims too much', async () => {
  expect((await runPorchlight(['keys'], envOf(SECOND))).stderr).toContain(WARNING);
  expect((await restart(SECOND)).output()).toContain(WARNING);
  expect(await erase('Ben-Name')).toBe(204);
  expect(await searchTables(database.db, 'ben-name')).toEqual([]);
  expect(await erase('dan-name')).toBe(409);
});

test('with the previous one kept, names, links and webhook signatures go on working', async () => {
  const rotated = await restart(SECOND, FIRST);
  expect(rotated.output()).not.toContain(WARNING);
  expect((await rotated.api('GET', '/v1/users/cleo-name/devices?by=username')).body.items).toHaveLength(1);
  expect(await erase('dan-name')).toBe(204);
  expect(await searchTables(database.db, 'dan-name')).toEqual([]);

  await press(rotated.url + new URL(oldLink).pathname, NO);
  expect(await rotated.sessionStatus('ana-intruder')).toBe('revoked');
  const { body, headers } = await until(() => app.requests[0]);
  expect(new Webhook(oldWebhookSecret).verify(body, headers as any)).toMatchObject({
    type: 'device.revoked',
  });
});

test('after the next rotation the first secret signs nothing, and names are still found', async () => {
  const later = await restart(THIRD, SECOND);
  expect((await fetch(later.url + new URL(oldLink).pathname)).status).toBe(404);
  expect((await later.api('GET', '/v1/users/cleo-name/devices?by=username')).body.items).toHaveLength(1);
  expect((await runPorchlight(['keys'], envOf(THIRD))).stderr).toBe('');
});

test('an operator who has lost the secret can accept the new one', async () => {
  const env = envOf('yet-another-made-up-secret');
  expect((await runPorchlight(['keys', 'accept-secret'], env)).code).toBe(0);
  expect((await runPorchlight(['keys'], env)).stderr).toBe('');
});
