import { gzipSync } from 'node:zlib';
import { ago, atHome, CHROME, history, intruder, strangerFailure } from '../support/logins.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { until } from '../support/until.js';

let node: Porchlight;
beforeAll(async () => {
  node = await startPorchlight();
});
afterAll(() => node.stop());

const get = async (path: string) => (await node.api('GET', path)).body;
const activity = async (user: string, query = '') => (await get(`/v1/users/${user}/activity${query}`)).items;
async function judged(events: object[]) {
  await node.publish(events);
  await node.settled();
}

describe('publishing', () => {
  test('names the field and cause of a bad event, and takes its neighbours', async () => {
    const lines = [atHome('ana'), { ...atHome('ana'), ip: 'unknown' }].map((event) => JSON.stringify(event));
    const body = [lines[0], lines[1], '{"outcome":', lines[0]].join('\n');
    const answer = await node.api('POST', '/v1/events', body, { 'content-type': 'application/x-ndjson' });
    expect(answer).toMatchObject({
      status: 202,
      body: {
        accepted: 2,
        rejected: [{ index: 1, error: 'ip: "unknown" is not an IP address' }, { index: 2 }],
      },
    });
    await node.settled();
    expect(await activity('ana')).toHaveLength(2);
  });

  test.each([
    ['no valid event', '{"outcome":"success"}', 400, 'ip'],
    ['an empty body', '', 400, 'body: is empty'],
    [
      'too many events',
      JSON.stringify(Array(10_001).fill({ outcome: 'failure', ip: '192.0.2.1' })),
      413,
      '10,000',
    ],
    ['too many bytes', ' '.repeat(10 * 1024 * 1024 + 1), 413, '10 MiB'],
  ])('refuses %s with a problem document', async (_name, body, status, cause) => {
    const answer = await node.api('POST', '/v1/events', body);
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    expect(answer).toMatchObject({ status, body: { status, detail: expect.stringContaining(cause) } });
  });

  test.each([
    ['/v1/events', '10 MiB', 10 * 2 ** 20, 202],
    ['/v1/assess', '64 KiB', 64 * 2 ** 10, 200],
  ])('%s takes gzip that unpacks to %s, and no more', async (path, limit, bytes, status) => {
    const packed = (length: number) => gzipSync(JSON.stringify(atHome('gil')).padEnd(length));
    const post = (body: Buffer) => node.api('POST', path, body, { 'content-encoding': 'gzip' });
    expect((await post(packed(bytes))).status).toBe(status);
    const answer = await post(packed(bytes + 1));
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    expect(answer).toMatchObject({
      status: 413,
      body: { status: 413, detail: `body: it may be at most ${limit} once unpacked` },
    });
    expect(await post(packed(bytes).subarray(0, 30))).toMatchObject({
      status: 400,
      body: { detail: 'body: is not valid gzip' },
    });
  });

  test('counts an id once in an app, whatever its time', async () => {
    const event = atHome('ben', { id: 'e1' });
    await judged([event, event, { ...event, app: 'other' }]);
    await judged([{ ...event, time: ago(5000) }]);
    expect(await activity('ben')).toHaveLength(1);
    expect(await activity('ben', '?app=other')).toHaveLength(1);
  });

  test('keeps a 64-bit id whole, and the name 42 apart from the id 42', async () => {
    const rest = '"outcome":"success","ip":"62.156.6.10"';
    await node.api('POST', '/v1/events', `[{"userId":9007199254740993,${rest}},{"username":" 42 ",${rest}}]`);
    await node.settled();
    expect(await activity('9007199254740993')).toHaveLength(1);
    expect(await activity('42', '?by=username')).toHaveLength(1);
    expect(await activity('42')).toEqual([]);
  });

  test('stores awkward text as text', async () => {
    const user = 'a/b\\"\'%{},\\N 😀';
    await judged([atHome('x', { userId: user, id: user, sessionId: user, name: 'A\u0000\ud83d\t\u001f' })]);
    expect(await activity(encodeURIComponent(user))).toMatchObject([{ id: user, sessionId: user }]);
    expect(await node.sessionStatus(user)).toBe('active');
    expect(await node.sessionStatus('\u0000')).toBe('unknown');
  });

  test("answers Okta's hook with 200, and an event that only names it with 202", async () => {
    const eventType = 'com.okta.event_hook';
    const hook = { eventType, data: { events: [{ uuid: 'o1', eventType: 'user.authentication.sso' }] } };
    expect(await node.api('POST', '/v1/events', hook)).toMatchObject({ status: 200, body: { skipped: 1 } });
    expect((await node.api('POST', '/v1/events', strangerFailure(eventType))).status).toBe(202);
  });

  test("answers Okta's verification", async () => {
    const answer = await node.api('GET', '/v1/events', undefined, { 'x-okta-verification-challenge': 'abc' });
    expect(answer.body).toEqual({ verification: 'abc' });
  });
});

describe('assess', () => {
  test('challenges a failing stranger, lets the owner in, and records nothing', async () => {
    await judged([...history('cleo'), ...[1, 2, 3].map(() => strangerFailure('cleo'))]);
    const assess = async (event: object) =>
      (await node.api('POST', '/v1/assess', { ...event, outcome: undefined })).body;
    expect(await assess(strangerFailure('cleo'))).toMatchObject({ action: 'challenge' });
    expect(await assess(atHome('cleo'))).toMatchObject({ action: 'allow', risk: expect.any(Number) });
    await node.settled();
    expect(await activity('cleo')).toHaveLength(8);
  });

  test('in attack mode challenges only unfamiliar clients', async () => {
    await judged(history('dan').map((event) => ({ ...event, app: 'shop' })));
    const assess = async (ip: string) =>
      (await node.api('POST', '/v1/assess?app=shop', { username: 'dan-name', ip, userAgent: CHROME })).body
        .action;
    expect(await get('/v1/attack-mode?app=shop')).toEqual({ mode: 'auto', active: false });
    expect((await node.api('PUT', '/v1/attack-mode?app=shop', { mode: 'on' })).body).toEqual({
      mode: 'on',
      active: true,
    });
    expect([await assess('62.156.6.10'), await assess('90.25.150.10')]).toEqual(['allow', 'challenge']);
    expect((await node.api('PUT', '/v1/attack-mode', { mode: 'loud' })).body.detail).toMatch(/^mode: /);
  });
});

describe('sessions', () => {
  test("the app's own check releases a session, even when it overtakes the login", async () => {
    await judged([
      ...history('eva'),
      intruder('eva'),
      ...history('finn'),
      { type: 'verified', sessionId: 'finn-intruder' },
    ]);
    expect([await node.sessionStatus('eva-intruder'), await node.sessionStatus('finn-intruder')]).toEqual([
      'unverified',
      'unknown',
    ]);
    await judged([{ type: 'verified', sessionId: 'eva-intruder' }, intruder('finn')]);
    expect([await node.sessionStatus('eva-intruder'), await node.sessionStatus('finn-intruder')]).toEqual([
      'active',
      'active',
    ]);
  });

  test('revoking a device ends its sessions once, and no later event revives them', async () => {
    await judged([...history('gus'), intruder('gus')]);
    const device = (await get('/v1/users/gus/devices')).items.find(
      ({ label }) => label === 'Firefox on Linux',
    );
    expect(device.revokedAt).toBeNull();
    const revoke = async (id: string) => (await node.api('DELETE', `/v1/users/gus/devices/${id}`)).status;
    expect([await revoke(device.id), await revoke(device.id), await revoke('nothing')]).toEqual([
      204, 204, 404,
    ]);

    await judged([{ type: 'verified', sessionId: 'gus-intruder' }]);
    expect([await node.sessionStatus('gus-intruder'), await node.sessionStatus('gus-home-0')]).toEqual([
      'revoked',
      'active',
    ]);
    expect((await activity('gus')).map(({ type }) => type)).toContain('device_revoked');
    const feed = await get('/v1/revocations');
    expect(feed).toMatchObject({
      items: [{ userId: 'gus', sessionIds: ['gus-intruder'], passwordResetRequired: false }],
      next: null,
    });
    expect((await get(`/v1/revocations?after=${feed.items[0].id}`)).items).toEqual([]);
  });
});

test('a revocation also reaches a session that logged out, and names at most 1,000 open ones', async () => {
  const logins = Array.from({ length: 1002 }, (_, index) =>
    atHome('jon', { app: 'busy', sessionId: `s${index}` }),
  );
  await judged([...logins, { type: 'logout', app: 'busy', sessionId: 's0' }]);
  const [device] = (await get('/v1/users/jon/devices?app=busy')).items;
  expect(device.activeSessions).toBe(1001);
  await node.api('DELETE', `/v1/users/jon/devices/${device.id}?app=busy`);
  expect(await get('/v1/sessions/s0?app=busy')).toEqual({ status: 'revoked', passwordResetRequired: false });
  expect((await get('/v1/revocations?app=busy')).items.map(({ sessionIds }) => sessionIds.length)).toEqual([
    1000, 1,
  ]);
});

test('lists page through events of the same instant without gaps or repeats', async () => {
  const time = ago(1);
  await judged(Array.from({ length: 7 }, (_, index) => atHome('hana', { id: `h${index}`, time })));
  const ids: string[] = [];
  for (let after = ''; after !== null;) {
    const page = await get(`/v1/users/hana/activity?limit=3&after=${after}`);
    ids.push(...page.items.map(({ id }) => id));
    after = page.next;
  }
  expect(ids).toEqual(['h6', 'h5', 'h4', 'h3', 'h2', 'h1', 'h0']);
  for (const list of ['users/hana/activity', 'revocations', 'incidents']) {
    expect(await get(`/v1/${list}?after=nonsense`)).toMatchObject({
      status: 400,
      detail: expect.stringContaining('after'),
    });
  }
});

test("the security log keeps a request's order when its events have neither id nor time", async () => {
  const sessionIds = Array.from({ length: 12 }, (_, index) => `ines-${index}`);
  await judged(sessionIds.map((sessionId) => atHome('ines', { sessionId })));
  expect((await activity('ines')).map(({ sessionId }) => sessionId)).toEqual(sessionIds.toReversed());
});

test('a request that never reaches a route gets a problem document too', async () => {
  const answer = await node.api('GET', '/v1/incidents', undefined, { cookie: 'x'.repeat(20_000) });
  expect(answer.headers.get('content-type')).toContain('application/problem+json');
  expect(answer).toMatchObject({
    status: 431,
    body: { status: 431, detail: expect.stringContaining('headers') },
  });
});

test('keys can be limited, and revoked while the server runs', async () => {
  const keys = (...args: string[]) => runPorchlight(['keys', ...args], node.env);
  const made = await keys('create', '--app', 'shop', '--publish-only');
  const as = (method: string, path: string, body?: object) =>
    node.api(method, path, body, { authorization: `Bearer ${made.stdout.trim()}` });

  await until(async () => (await as('POST', '/v1/events', atHome('ida'))).status === 202);
  expect((await as('POST', '/v1/events', atHome('ida', { app: 'other' }))).body.detail).toContain(
    'limited to the app',
  );
  expect((await as('POST', '/v1/events?app=other', atHome('ida'))).status).toBe(403);
  expect((await as('GET', '/v1/incidents')).status).toBe(403);
  await until(async () => (await activity('ida', '?app=shop')).length === 1);

  const id = /^(\w+) +shop +publish/m.exec((await keys()).stdout)![1];
  expect((await keys('revoke', id)).code).toBe(0);
  await until(async () => (await as('POST', '/v1/events', atHome('ida'))).status === 401);
  expect((await fetch(`${node.url}/v1/incidents`)).status).toBe(401);
});

test('logs are JSON and hold no secret', () => {
  for (const line of node.output().trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
  expect(node.output()).not.toMatch(new RegExp(`${node.apiKey}|${node.adminToken}`));
});
