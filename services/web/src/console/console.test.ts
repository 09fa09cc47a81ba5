import { proxyNotice } from '#alerts';
import { jest } from '@jest/globals';
import { fastify } from 'fastify';
import { Rulebook } from '#rulebook';
import { createLogger, readSettings } from '#runtime';
import {
  addDeliveries,
  addRejections,
  finishDelivery,
  listDeliveryRecords,
  readAttackMode,
  saveOpsNotice,
  setAttackMode,
} from '#store';
import { createTestDatabase, type TestDatabase } from '../../../../test/support/postgres.js';
import { registerConsole } from './index.js';

const TOKEN = 'the-admin-token';
let database: TestDatabase;

beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());
afterEach(() => jest.restoreAllMocks());

async function startReplica({ adminToken = TOKEN, env = {}, lag = async () => [] as object[] } = {}) {
  const http = fastify();
  const routes: { method: any; url: string }[] = [];
  http.addHook('onRoute', ({ method, url }) => void routes.push({ method, url: url.replace(/:id|\*/, 'x') }));
  const secrets = { adminToken, keyFor: (purpose) => Buffer.from(purpose.padEnd(32)), hashName: String };
  const context = {
    http,
    db: database.db,
    secrets,
    settings: readSettings(env),
    log: createLogger('silent'),
    bus: { lag },
    rules: new Rulebook(database.db, readSettings(env), createLogger('silent')),
  };
  await registerConsole({ ...context, publicUrl: () => 'https://id.example' } as any);
  const post = (url: string, form: Record<string, string>, headers = {}) =>
    http.inject({
      method: 'POST',
      url,
      payload: String(new URLSearchParams(form)),
      headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
    });

  async function signIn() {
    const [{ name, value }] = (await post('/console/sign-in', { token: adminToken })).cookies;
    const headers = { cookie: `${name}=${value}` };
    const get = (url: string) => http.inject({ url, headers });
    const csrf = /name="csrf" value="(.+?)"/.exec((await get('/console')).body)![1];
    return { headers, csrf, get, submit: (url: string, form = {}) => post(url, { csrf, ...form }, headers) };
  }
  const statusWith = async (headers: object) =>
    (await http.inject({ url: '/console', headers } as any)).statusCode;
  return { http, routes, post, signIn, statusWith };
}

describe('the guard', () => {
  test("stands before every route, and every action needs the form's token", async () => {
    const { http, routes, post, signIn } = await startReplica();
    const [mine, another] = [await signIn(), await signIn()];
    const guarded = routes.filter(({ url }) => !/\/assets\/|\/sign-in$/.test(url));
    expect(guarded.length).toBeGreaterThan(20);
    for (const route of guarded) {
      expect([route, (await http.inject(route)).statusCode]).toEqual([route, 401]);
      if (route.method !== 'POST') continue;
      expect([route, (await post(route.url, { csrf: another.csrf }, mine.headers)).statusCode]).toEqual([
        route,
        403,
      ]);
    }
  });

  test('honours a cookie on any replica, until it is altered, signed out or old, or the token changes', async () => {
    const [first, second] = [await startReplica(), await startReplica()];
    const [{ headers }, leaving] = [await first.signIn(), await first.signIn()];
    await leaving.submit('/console/sign-out');
    expect(await second.statusWith(headers)).toBe(200);
    expect(await second.statusWith(leaving.headers)).toBe(401);
    expect(await second.statusWith({ cookie: headers.cookie.replace('=e', '=f') })).toBe(401);
    expect(await (await startReplica({ adminToken: 'a-new-token' })).statusWith(headers)).toBe(401);
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 13 * 3_600_000);
    expect(await second.statusWith(headers)).toBe(401);
  });

  test('stops an address after ten wrong tokens, however they are sent', async () => {
    const { post, statusWith } = await startReplica();
    for (let round = 0; round < 5; round++) {
      expect(await statusWith({ authorization: `Bearer ${TOKEN}` })).toBe(200);
      expect(await statusWith({ authorization: 'Bearer wrong' })).toBe(401);
      expect((await post('/console/sign-in', { token: 'wrong' })).statusCode).toBe(401);
    }
    const { statusCode, headers, cookies } = await post('/console/sign-in', { token: TOKEN });
    expect([statusCode, Number(headers['retry-after']) > 0, cookies]).toEqual([429, true, []]);
  });

  test('sets a cookie that scripts cannot read, and leads on only within the console', async () => {
    const { post } = await startReplica();
    const signIn = (next: string) => post('/console/sign-in', { token: TOKEN, next }, { host: 'id.example' });
    const { cookies, headers } = await signIn('/console/audit?app=a');
    expect(cookies).toMatchObject([{ httpOnly: true, secure: true, sameSite: 'Lax' }]);
    expect(headers.location).toBe('../console/audit?app=a');
    for (const next of ['https://other.example/console', '/console/../../x', '/console\r\nx: y']) {
      expect((await signIn(next)).headers.location).toBe('../console');
    }
  });
});

test.each([
  ['/console/nowhere', 404],
  ['/console/incidents/%00', 404],
  ['/console/deliveries/not-an-id', 404],
  ['/console/audit?after=x', 400],
  ['/console/logins?ip=192.0.2.0/33', 400],
  ['/console/logins?user=%00&device=%00&rule=%22%7B&from=2026-01-01T00:00', 200],
  ['/console/network?ip=nonsense', 400],
  ['/console/network?ip=2001:db8::1', 200],
  ['/console/network?asn=AS64500', 200],
  ['/console/device?device=%00', 200],
  ['/console/rules/list?existing=constructor', 200],
  ['/console/rules/restore?to=99999999999', 404],
  ['/console/accounts?q=%00&app=%00', 200],
  ['/console?range=constructor&done=constructor&app=a&app=b', 200],
])('%s is a page with status %i', async (url, status) => {
  const { statusCode, headers } = await (await (await startReplica()).signIn()).get(url);
  expect([statusCode, headers['content-type']]).toEqual([status, 'text/html; charset=utf-8']);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'(?!.*unsafe)/);
});

test('the overview shows lag and the age of the geo data, and stands without the broker', async () => {
  const overview = async (lag) => (await (await (await startReplica({ lag })).signIn()).get('/console')).body;
  expect(await overview(async () => [{ group: 'enricher', records: 1500 }])).toMatch(
    /enricher: 1,500 records[^]*2023-11-15/,
  );
  expect(await overview(() => Promise.reject(new Error('down')))).toContain('The broker does not answer');
});

test('a rule is written, previewed, enforced and rolled back, and a stale preview saves nothing', async () => {
  const { get, submit } = await (await startReplica()).signIn();
  const rule = {
    name: '<b>',
    when: 'inList(user, "vips")',
    action: 'verify',
    mode: 'watch',
    until: '2999-01-01T00:00',
  };
  const refused = await submit('/console/rules/rule', rule);
  expect([refused.statusCode, refused.body]).toEqual([400, expect.stringContaining('there is no list')]);
  const entries = Array.from({ length: 5000 }, (_, index) => `user-${index}`).join('\r\n');
  await submit('/console/rules/list/save', { name: 'vips', entries, version: '0' });
  expect((await submit('/console/rules/rule', rule)).body).toContain('once it is enforced');
  expect((await submit('/console/rules/rule/save', { ...rule, version: '0' })).statusCode).toBe(412);
  await submit('/console/rules/rule/save', { ...rule, version: '1' });
  expect((await get('/console/rules')).body).toMatch(/^(?![^]*<b>)[^]*Watching[^]*and 4,995 more/);
  expect((await get('/console/rules/remove-list?name=vips')).statusCode).toBe(400);

  await submit('/console/rules/rule/save', { ...rule, replaces: '<b>', mode: 'enforce', version: '2' });
  const saved = (await get('/console/rules/download')).body;
  expect(saved).toMatch(/action: verify\n +until: 2999-01-01T00:00:00Z\n$/);
  expect((await submit('/console/rules/text', { text: saved })).body).toContain('nothing to save');
  await submit('/console/rules/restore/save', { to: '1', version: '3' });
  expect((await get('/console/rules/download')).body).toContain('rules: []');
});

test('apps are kept apart, and their names stay text', async () => {
  const { db } = database;
  const app = '<b>"forum';
  const query = `?app=${encodeURIComponent(app)}`;
  await setAttackMode(db, 'shop', 'auto');
  await saveOpsNotice(db, app, proxyNotice(app, { ip: '10.0.0.7', share: 0.9 }));
  await addRejections(db, [{ origin: 'login-events/0/7', error: `ip: ${app} is not an IP address` }]);
  const { get, submit } = await (await startReplica()).signIn();

  await submit(`/console/attack-mode${query}`, { mode: 'on' });
  expect([(await readAttackMode(db, app)).mode, (await readAttackMode(db, 'shop')).mode]).toEqual([
    'on',
    'auto',
  ]);
  for (const path of ['', '/rejected', '/audit']) {
    expect((await get(`/console${path}${query}`)).body).toMatch(
      /^(?![^]*<b>)[^]*<main[^]*&lt;b&gt;&quot;forum/,
    );
  }
  expect((await get('/console?app=shop')).body).not.toContain('10.0.0.7');
  expect((await get(`/console${query}`)).body).toContain('10.0.0.7');
  await submit(`/console/dismiss-notice${query}`, { topic: 'health.ip' });
  expect((await get(`/console${query}`)).body).not.toContain('10.0.0.7');
});

test('a refusal is shown, and is retried with the rest of its incident but nothing else', async () => {
  const { db } = database;
  const listed = async (status) => (await listDeliveryRecords(db, { status }, { limit: 9 })).items;
  const delivery = (summary: string, orderKey: string) => ({
    channel: 'slack',
    app: 'shop',
    summary,
    payload: {},
    orderKey,
  });
  await addDeliveries(db, [delivery('opened', 'a'), delivery('closed', 'a'), delivery('other', 'b')]);
  for (const { id } of await listed('queued')) await finishDelivery(db, id, 'HTTP 404 (no_service)');
  const { get, submit } = await (await startReplica()).signIn();
  expect((await get('/console/deliveries?status=refused')).body).toContain('HTTP 404 (no_service)');

  await submit(`/console/deliveries/${(await listed('refused')).at(-1)!.id}/retry`);
  expect((await listed('queued')).map(({ summary }) => summary)).toEqual(['closed', 'opened']);
  await submit('/console/deliveries/retry', { status: 'refused', channel: 'webhook' });
  expect(await listed('refused')).toHaveLength(1);
  await submit('/console/deliveries/retry', { status: 'refused' });
  expect(await listed('refused')).toEqual([]);
});

test('mail can be read only while there is no SMTP server to take it', async () => {
  const { db } = database;
  const payload = { kind: 'test', to: 'ops@example.com' };
  await addDeliveries(db, [{ channel: 'alert-mail', app: 'shop', summary: 'Test', payload }]);
  const [{ id }] = (await listDeliveryRecords(db, { status: 'queued' }, { limit: 1 })).items;
  const read = async (env) => (await (await startReplica({ env })).signIn()).get(`/console/deliveries/${id}`);
  expect((await read({})).body).toContain('Test alert from Porchlight');
  expect((await read({ SMTP_URL: 'smtp://127.0.0.1:1' })).statusCode).toBe(403);
});

test('the overview says so for as long as mail to users is on hold', async () => {
  const { get, submit } = await (await startReplica()).signIn();
  const warns = async (app) => (await get(`/console?app=${app}`)).body.includes('Mail to users is on hold');
  await submit('/console/mail/hold?app=held');
  expect([await warns('held'), await warns('shop')]).toEqual([true, false]);
  await submit('/console/mail/send?app=held');
  expect(await warns('held')).toBe(false);
});
