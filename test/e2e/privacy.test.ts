import { NO, press } from '../support/answer.js';
import { ago, history, HOSTILE_IP, intruder, strangerFailure, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { searchTables } from '../support/postgres.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

let node: Porchlight;
let smtp: TestSmtp;
let ops: Awaited<ReturnType<typeof startReceiver>>;
beforeAll(async () => {
  [smtp, ops] = await Promise.all([startSmtp(), startReceiver()]);
  node = await startPorchlight({
    env: {
      SMTP_URL: smtp.url,
      PORCHLIGHT_ALERT_WEBHOOK_URL: ops.url,
      PORCHLIGHT_REVOCATION_WEBHOOK_URL: ops.url,
    },
  });
});
afterAll(() => Promise.all([node.stop(), smtp.close(), ops.close()]));

const tablesHolding = (text: string) => searchTables(node.db, text);

test('a name that matches no account, and an unknown field, reach no table or log', async () => {
  await node.publish(
    strangerFailure('x', { id: 'typo-event', username: 'Tr0ub4dor', password: 'Tr0ub4dor' }),
  );
  await node.settled();
  expect(await tablesHolding('typo-event')).toContain('events');
  expect(await tablesHolding('Tr0ub4dor')).toEqual([]);
  expect(node.output()).not.toMatch(/Tr0ub4dor/i);
});

test.each(['logout', 'verified', 'password_changed', 'email_changed', 'mfa_changed', 'credential_added'])(
  'a name that only a %s event has carried reaches no table',
  async (type) => {
    const username = `c0rrect-horse-${type}`;
    await node.publish({ type, id: `lone-${type}`, username, sessionId: `lone-${type}` });
    await node.settled();
    expect(await tablesHolding(`lone-${type}`)).toContain('events');
    expect(await tablesHolding(username)).toEqual([]);
  },
);

test.each(['logout', 'verified'])('a %s starts no account, whatever it says of the user', async (type) => {
  const [userId, username] = [`gone-${type}`, `b4ttery-${type}@example.com`];
  await node.publish({ type, userId, username, email: username, sessionId: userId });
  await node.settled();
  expect(await tablesHolding(userId)).not.toContain('accounts');
  expect(await tablesHolding(username)).toEqual([]);
});

test('a change that comes with an address is told, and can be denied, before any login', async () => {
  await node.publish({ type: 'password_changed', username: 'Dormant', email: 'dormant@example.com' });
  await press((await smtp.waitFor(({ to }) => to[0] === 'dormant@example.com')).links[0], NO);
  expect((await node.api('GET', '/v1/revocations')).body.items).toMatchObject([{ userId: 'dormant' }]);
});

test('erasing a user who was entered during an attack leaves nothing of them in any table', async () => {
  const attack = stuffing(30);
  const hit = intruder('zelda', { ip: HOSTILE_IP, userAgent: attack[0].userAgent, time: ago(1.1) });
  await node.publish([...history('zelda'), ...history('yusuf'), hit, ...attack, strangerFailure('zelda')]);
  await until(async () =>
    (await node.api('GET', '/v1/incidents')).body.items[0].compromised.includes('zelda'),
  );
  const mail = await smtp.waitFor(({ to }) => to[0] === 'zelda@example.com');
  await press(mail.links[0], NO);
  await node.api('POST', '/v1/users/zelda/portal-link');
  await node.settled();
  expect(await tablesHolding('zelda')).toEqual(
    expect.arrayContaining([
      'accounts',
      'names',
      'events',
      'sessions',
      'device_revocations',
      'incident_accounts',
      'deliveries',
    ]),
  );

  expect((await node.api('DELETE', '/v1/users/ZELDA-name?by=username')).status).toBe(204);
  expect(await tablesHolding('zelda')).toEqual([]);
  expect((await fetch(mail.links[0])).ok).toBe(false);
  expect((await node.api('GET', '/v1/users/yusuf/devices')).body.items).toHaveLength(1);
});
