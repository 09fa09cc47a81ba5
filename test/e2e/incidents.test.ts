// Severity, the block list and owners' denials, through the live server.
import { NO, press } from '../support/answer.js';
import { ago, atHome, FIREFOX, history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

let node: Porchlight;
let ops: Receiver;
let smtp: TestSmtp;
beforeAll(async () => {
  [ops, smtp] = await Promise.all([startReceiver(), startSmtp()]);
  node = await startPorchlight({ env: { PORCHLIGHT_ALERT_WEBHOOK_URL: ops.url, SMTP_URL: smtp.url } });
});
afterAll(() => Promise.all([node.stop(), ops.close(), smtp.close()]));

async function publish(app: string, events: object[]) {
  await node.publish(events.map((event) => ({ ...event, app })));
  await node.settled();
}
const alerts = (app: string) =>
  ops.requests.map(({ json }) => json).filter(({ data }) => data.app === app && 'attempts' in data);
const incidents = async (app: string) => (await node.api('GET', `/v1/incidents?app=${app}`)).body.items;
const blockList = async (app: string) =>
  (await node.api('GET', `/v1/blocklist?app=${app}`)).body.split('\n').filter(Boolean);
const assess = async (app: string, event: object) =>
  (await node.api('POST', '/v1/assess', { ...event, app })).body;
const consolePage = async (path: string) =>
  (
    await fetch(`${node.url}/console${path}`, { headers: { authorization: `Bearer ${node.adminToken}` } })
  ).text();

test('a scan is blocked and summed up but alerts nobody, until it gets in', async () => {
  await publish('scan', [...history('ana'), ...stuffing(20)]);
  expect(await incidents('scan')).toMatchObject([{ severity: 'info' }]);
  expect(await blockList('scan')).toEqual([HOSTILE_IP]);
  expect((await node.api('GET', '/v1/attack-mode?app=scan')).body.active).toBe(false);
  const overview = await consolePage('?app=scan');
  expect(overview).toContain('1 small scan');
  expect(overview).toContain('No incident needs attention');
  expect(await consolePage('/incidents?app=scan&show=noise')).toContain('Open · info');

  await publish('scan', [intruder('ana', { ip: HOSTILE_IP })]);
  await until(() => alerts('scan').length > 0);
  // An incident's alerts keep their order, so one about the scan would have come first.
  expect(alerts('scan')).toMatchObject([
    {
      type: 'incident.opened',
      data: {
        severity: 'critical',
        compromised: ['ana'],
        title: 'Credential stuffing on scan: 1 account compromised',
      },
    },
  ]);
});

test('an attacker’s rented prefix is one line of the block list, and assess knows its next address', async () => {
  await publish(
    'prefix',
    stuffing(12).map((event, n) => ({ ...event, ip: `2a01:4f8:1c1e:${n + 1}::1` })),
  );
  expect(await incidents('prefix')).toMatchObject([
    { attempts: 12, sources: ['2a01:4f8:1c1e::/48'], sourceCount: 1 },
  ]);
  expect(await blockList('prefix')).toEqual(['2a01:4f8:1c1e::/48']);
  const from = async (ip: string) =>
    (await assess('prefix', { username: 'x', ip, userAgent: FIREFOX })).action;
  expect([await from('2a01:4f8:1c1e:999::1'), await from('2a01:4f8:1c1f:999::1')]).toEqual([
    'block',
    'allow',
  ]);
});

describe('when several owners say "No" to one address', () => {
  const IP = '191.180.147.10';

  async function deny(app: string, pastOf: (user: string, n: number) => object[], others: object[] = []) {
    const users = [0, 1, 2].map((n) => `${app}${n}`);
    await publish(app, [
      ...others,
      ...users.flatMap(pastOf),
      ...users.map((user) => intruder(user, { ip: IP })),
    ]);
    for (const user of users) {
      const mail = await smtp.waitFor(({ text }) => text.includes(`${user}-name`));
      await press(mail.links[0], NO);
    }
    return users;
  }
  const inOwnHome = (user: string, n: number) =>
    history(user).map((login) => ({ ...login, ip: `62.156.${6 + n}.10` }));

  test('ops is alerted, and the address is blocked', async () => {
    const users = await deny('no', inOwnHome);
    await until(() => alerts('no').length > 0);
    expect(alerts('no')).toMatchObject([
      { data: { type: 'account_takeover', severity: 'critical', compromised: users, sources: [IP] } },
    ]);
    expect(await blockList('no')).toEqual([IP]);
  });

  test('an address that other people use is only counted against', async () => {
    const regular = [2, 1].map((days) => atHome('regular', { ip: IP, time: ago(days * 1440) }));
    await deny('cafe', inOwnHome, [...regular, ...history('visitor')]);
    expect(await incidents('cafe')).toMatchObject([{ type: 'account_takeover' }]);
    expect(await blockList('cafe')).toEqual([]);
    expect((await assess('cafe', intruder('visitor', { ip: IP }))).reasons).toContain('reported_source');
    expect(await assess('cafe', atHome('regular', { ip: IP }))).toMatchObject({
      action: 'allow',
      reasons: [],
    });
  });
});
