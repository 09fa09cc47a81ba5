import { ago, atHome, FIREFOX, history, intruder } from '../support/logins.js';
import { ADMIN_TOKEN, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';
import { startSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

let database, smtp, node;
const start = () =>
  startPorchlight({
    env: { DATABASE_URL: database.url, SMTP_URL: smtp.url, PORCHLIGHT_ALERT_EMAIL: 'ops@example.com' },
  });
beforeAll(async () => {
  [database, smtp] = await Promise.all([createTestDatabase(), startSmtp()]);
  node = await start();
});
afterAll(async () => {
  await node.stop();
  await Promise.all([database.drop(), smtp.close()]);
});

const publish = (app: string, events: object[]) => node.publish(events.map((event) => ({ ...event, app })));
const mode = async (method: string, path: string, body?: object) =>
  (await node.api(method, path, body, { authorization: `Bearer ${ADMIN_TOKEN}` })).body;
const to = (user: string) => (mail) => mail.to[0] === `${user}@example.com`;

test('held mail survives a restart and leaves on release, and dropped mail never does', async () => {
  expect(await mode('PUT', '/v1/mail?app=a', { mode: 'hold' })).toEqual({
    mode: 'hold',
    heldBy: 'operator',
    held: 0,
  });
  await publish('a', [...history('ana'), intruder('ana')]);
  await until(async () => (await mode('GET', '/v1/mail?app=a')).held === 1);
  expect(await mode('DELETE', '/v1/mail/held?app=a')).toMatchObject({ mode: 'hold', held: 0, dropped: 1 });
  await publish('a', [...history('ben'), intruder('ben')]);
  await until(async () => (await mode('GET', '/v1/mail?app=a')).held === 1);

  await node.stop();
  node = await start();
  await publish('other', [...history('cleo'), intruder('cleo')]);
  await smtp.waitFor(to('cleo'));
  expect(smtp.messages.filter(to('ben'))).toEqual([]);
  expect(await mode('PUT', '/v1/mail?app=a', { mode: 'send' })).toEqual({
    mode: 'send',
    heldBy: null,
    held: 0,
  });
  await smtp.waitFor(to('ben'));
  expect(smtp.messages.filter(to('ana'))).toEqual([]);
  expect((await node.api('PUT', '/v1/mail', { mode: 'stop' })).status).toBe(400);
});

test('the brake holds a surge of low-risk mail and tells ops, while a takeover is still mailed', async () => {
  const users = Array.from({ length: 120 }, (_, index) => `surge${index}`);
  const ipOf = (index: number) => `62.156.${index}.10`;
  await publish('b', [
    ...users.map((user, at) => atHome(user, { ip: ipOf(at), time: ago(3000) })),
    ...history('dan'),
  ]);
  // Each of them gets a new browser of one of several kinds, as no deploy would cause.
  const browsers = [
    FIREFOX,
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:142.0) Gecko/20100101 Firefox/142.0',
  ];
  await publish(
    'b',
    users.map((user, at) => atHome(user, { ip: ipOf(at), userAgent: browsers[at % 2] })),
  );
  const told = await smtp.waitFor(({ subject }) => subject.includes('being held for b'));
  expect(told.to).toEqual(['ops@example.com']);
  expect(await mode('GET', '/v1/mail?app=b')).toMatchObject({ mode: 'hold', heldBy: 'brake' });
  await publish('b', [intruder('dan')]);
  await smtp.waitFor(to('dan'));
});

test('mail promises limited access only once the app has checked a session', async () => {
  await publish('c', [...history('eva'), ...history('finn'), intruder('eva')]);
  expect((await smtp.waitFor(to('eva'))).text).not.toContain('limited access');
  await node.api('GET', '/v1/sessions/any?app=c');
  await publish('c', [intruder('finn')]);
  expect((await smtp.waitFor(to('finn'))).text).toContain('limited access');
});

test('a backlog of two days still warns of a takeover, but history from before the app was watched does not', async () => {
  await database.db.query(`insert into porchlight.app_starts values ('d', now() - interval '3 days')`);
  const past = (user: string) => [9, 8, 7].map((days) => atHome(user, { time: ago(days * 1440) }));
  await publish('d', [
    ...['gus', 'hal', 'ida'].flatMap(past),
    intruder('gus', { time: ago(4 * 1440) }),
    atHome('hal', { time: ago(2 * 1440), userAgent: FIREFOX }),
    intruder('ida', { time: ago(2 * 1440) }),
  ]);
  expect((await smtp.waitFor(to('ida'))).text).toContain('This happened on');
  await node.settled();
  const { rows } = await database.db.query(
    `select account from porchlight.deliveries where app = 'd' and channel = 'mail'`,
  );
  expect(rows).toHaveLength(1);
});

test('a mail server that refuses the whole site loses no mail, and ops hears of it', async () => {
  await node.settled();
  await until(
    async () =>
      (await database.db.query(`select from porchlight.deliveries where status = 'queued'`)).rowCount === 0,
  );
  smtp.failNext({ reply: 550, text: '5.4.5 Daily user sending limit exceeded.' });
  await publish('e', [...history('jo'), intruder('jo')]);
  expect((await smtp.waitFor(({ subject }) => subject.includes('cannot go out by mail'))).text).toContain(
    '5.4.5',
  );
  await smtp.waitFor(to('jo'));
  await smtp.waitFor(({ subject }) => subject.includes('go out by mail again'));
});
