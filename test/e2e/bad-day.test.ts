import { createAddressPicker } from '#simulator';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

const [MINUTE, DAY] = [60_000, 86_400_000];
const USERS = 100;
const GAP = 5 * MINUTE;
const BALANCER = '178.128.95.10';
const AGENTS = [
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
  'Mozilla/5.0 (X11; Linux x86_64; rv:142.0) Gecko/20100101 Firefox/142.0',
];

const pick = createAddressPicker();
const homes = Array.from({ length: USERS }, () => pick({ country: 'DE' }));
const startMs = Date.now() - 5 * DAY;

/** The logins with these numbers. Owners take turns, one every five minutes, and the last is about now. */
const logins = (from: number, until: number, fault = {}) =>
  Array.from({ length: until - from }, (_, at) => {
    const n = from + at;
    const user = n % USERS;
    const [id, time] = [`e${n}`, startMs + n * GAP];
    const account = { userId: `u${user}`, email: `u${user}@example.com`, sessionId: id };
    return {
      id,
      time,
      outcome: 'success',
      ...account,
      ip: homes[user],
      userAgent: AGENTS[user % 2],
      ...fault,
    };
  });

let server: Porchlight;
let receiver: Receiver;

beforeAll(async () => {
  receiver = await startReceiver();
  server = await startPorchlight({ env: { PORCHLIGHT_ALERT_WEBHOOK_URL: receiver.url } });
});
afterAll(() => Promise.all([server.stop(), receiver.close()]));

const told = (app: string) => receiver.at('/').filter(({ data }) => data.app === app);
const items = async (app: string) => (await server.api('GET', `/v1/health?app=${app}`)).body.items;

test('a deploy that reports the load balancer is told to ops once, and spares the users', async () => {
  const [good, bad, mended] = [logins(0, 1300), logins(1300, 1400, { ip: BALANCER }), logins(1400, 1440)];
  await server.publish(good);
  await server.settled();
  expect(await items('default')).toEqual([]);

  await server.publish(bad);
  await server.settled();
  expect(await items('default')).toMatchObject([
    { field: 'ip', closedAt: null, detail: expect.stringContaining(BALANCER) },
  ]);
  const statuses = await Promise.all(bad.map(({ id }) => server.sessionStatus(id)));
  expect(statuses).toEqual([...Array(3).fill('unverified'), ...Array(97).fill('active')]);
  const { outcome, userId, userAgent } = bad[50];
  expect(
    (await server.api('POST', '/v1/assess', { outcome, userId, userAgent, ip: BALANCER })).body.action,
  ).toBe('allow');
  expect((await server.api('GET', '/metrics')).body).toContain(
    'porchlight_health_problems{app="default",field="ip"} 1',
  );
  expect((await runPorchlight(['doctor'], server.env)).stdout).toMatch(
    /^WARN +events: ip .*178\.128\.95\.10/m,
  );

  await server.publish(mended);
  await until(() => told('default').length >= 2);
  expect(told('default').map(({ type, data }) => [type, data.field])).toEqual([
    ['notice.opened', 'ip'],
    ['notice.closed', 'ip'],
  ]);
  expect(await items('default')).toEqual([]);
  expect((await server.api('GET', '/v1/incidents')).body.items).toEqual([]);

  const log = [...good, ...bad, ...mended].map((event) => JSON.stringify(event)).join('\n');
  const lines = (await runPorchlight(['replay', '--json', '-'], {}, log)).stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter(({ action }) => action === 'verify')).toHaveLength(3);
  expect(lines.filter(({ kind }) => kind === 'health')).toMatchObject([
    { field: 'ip', openedAt: new Date(bad[0].time).toISOString(), closedAt: expect.any(String) },
  ]);
});

test('an integration that was never right does not pass for healthy', async () => {
  await server.publish(
    logins(1340, 1440, { app: 'shop', ip: '172.70.1.9', userAgent: undefined, email: undefined }),
  );
  for (let n = 0; n < 25; n++) {
    expect((await server.api('POST', '/v1/events?app=shop', { outcome: 'success', userId: n })).status).toBe(
      400,
    );
  }
  await until(() => told('shop').length >= 4);
  const fields = ['email', 'event', 'ip', 'userAgent'];
  expect(
    told('shop')
      .map(({ data }) => data.field)
      .sort(),
  ).toEqual(fields);
  expect((await items('shop')).map(({ field }) => field).sort()).toEqual(fields);
});

test('private addresses keep the webhook type of their own', async () => {
  await server.publish(logins(1340, 1440, { app: 'forum', ip: '10.0.0.7' }));
  await until(() => told('forum').length > 0);
  expect(told('forum')).toMatchObject([{ type: 'proxy.suspected', data: { ip: '10.0.0.7', share: 1 } }]);
});
