import { parse } from 'csv-parse/sync';
import { ago, atHome, CHROME, history, HOSTILE_IP, strangerFailure, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';

let porchlight: Porchlight;
const search = async (query: string) => (await porchlight.api('GET', `/v1/logins?${query}`)).body;
const usersOf = async (query: string) => (await search(query)).items.map(({ user }) => user);

beforeAll(async () => {
  porchlight = await startPorchlight();
  await porchlight.publish([
    ...history('ada'),
    atHome('=bob', { ip: '62.156.6.99', deviceId: 'shared-laptop', time: ago(9) }),
    atHome('cy', { ip: '2001:DB8:1::7', deviceId: 'shared-laptop', time: ago(8) }),
    { outcome: 'success', username: 'Dee@Example.org', ip: '62.156.7.1', time: ago(7) },
    strangerFailure('ada', { time: ago(6) }),
    { type: 'password_changed', userId: 'ada', ip: '62.156.6.10', time: ago(5) },
    atHome('eve', { app: 'forum' }),
    ...stuffing(40),
  ]);
  await porchlight.settled();
});
afterAll(() => porchlight?.stop());

const ADA = Array(5).fill('ada');

test.each([
  ['ip=62.156.6.10', ADA],
  ['ip=::ffff:62.156.6.99', ['=bob']],
  ['ip=62.156.6.77/24', ['=bob', ...ADA]],
  ['ip=2001:db8::/32', ['cy']],
  ['user=cy', ['cy']],
  ['user=ADA-name&outcome=failure', ['ada']],
  ['email=CY@example.com', ['cy']],
  ['email=dee@example.org', ['dee@example.org']],
  ['email=nobody@example.com', []],
  ['user=ada&email=cy@example.com', []],
  ['ip=&user=cy&device=&action=&from=&to=', ['cy']],
  ['app=forum', ['eve']],
])('%s', async (query, users) => {
  expect(await usersOf(query)).toEqual(users);
});

test('finds by AS, and by each name of a device', async () => {
  const [{ device, network, userAgent }] = (await search('user=%3Dbob')).items;
  expect([network.asn, userAgent]).toEqual([3320, CHROME]);
  expect(await usersOf('asn=AS3320')).toEqual(['dee@example.org', '=bob', ...ADA]);
  expect(await usersOf(`device=${device.id}`)).toEqual(['=bob']);
  for (const name of [device.cookie, 'shared-laptop'])
    expect(await usersOf(`device=${name}`)).toEqual(['cy', '=bob']);
});

test('finds by time, whatever zone it is given in', async () => {
  const inBerlin = ago(8.5 - 60).replace('Z', '+01:00');
  expect(await usersOf(`from=${inBerlin}&to=${ago(6.5)}`)).toEqual(['dee@example.org', 'cy']);
});

test('pages through everything once, and names nobody who has no account', async () => {
  const items = [];
  for (let after = ''; after !== null;) {
    const page = await search(`ip=${HOSTILE_IP}&limit=7&after=${after}`);
    items.push(...page.items);
    after = page.next;
  }
  expect([items.length, new Set(items.map(({ id }) => id)).size]).toEqual([40, 40]);
  expect(items.every(({ user }) => user === null)).toBe(true);
});

test.each(['ip=192.0.2.0/33', 'ip=192.0.2', 'asn=x', 'action=deny', 'from=yesterday', 'to=1e99', 'after=x'])(
  '%s is refused by name',
  async (query) => {
    expect(await search(query)).toMatchObject({
      status: 400,
      detail: expect.stringMatching(`^${query.split('=')[0]}: `),
    });
  },
);

test('exports without a formula', async () => {
  const { body } = await porchlight.api('GET', '/v1/logins.csv?device=shared-laptop');
  expect(parse(body, { bom: true, columns: true })).toMatchObject([
    { user: 'cy', ip: '2001:db8:1::7' },
    { user: "'=bob", asn: '3320', action: 'allow' },
  ]);
});

test('keeps a refusal only when asked, for operators only, and learns nothing from it', async () => {
  const { api, db } = porchlight;
  const profiles = async () =>
    (await db.query('select * from porchlight.accounts order by app, account')).rows;
  const before = await profiles();
  const attempt = { username: 'cy-name', ip: HOSTILE_IP, userAgent: 'curl/8.5.0' };
  await api('POST', '/v1/assess', attempt);
  await api(
    'POST',
    '/v1/assess?record=true',
    atHome('cy', { ip: '2001:db8:1::7', deviceId: 'shared-laptop' }),
  );
  expect(await usersOf('user=cy')).toEqual(['cy']);

  const { body } = await api('POST', '/v1/assess?record=true', attempt);
  expect((await search('user=cy&action=block')).items).toMatchObject([
    { type: 'refusal', user: 'cy', ip: HOSTILE_IP, risk: body.risk, reasons: body.reasons },
  ]);
  expect((await api('GET', '/v1/users/cy/activity')).body.items).toHaveLength(1);
  expect(await profiles()).toEqual(before);
});

test('takes the admin token, which opens no other route and cannot be guessed at', async () => {
  const status = async (path: string, token: string) =>
    (await porchlight.api('GET', path, undefined, { authorization: `Bearer ${token}` })).status;
  expect(await status('/v1/logins', porchlight.adminToken)).toBe(200);
  expect(await status('/v1/revocations', porchlight.adminToken)).toBe(401);
  for (let guess = 0; guess < 10; guess++) expect(await status('/v1/logins', 'wrong')).toBe(401);
  expect(await status('/v1/logins', porchlight.adminToken)).toBe(429);
  expect(await status('/v1/logins', porchlight.apiKey)).toBe(200);
});
