import { createAddressPicker } from '#simulator';
import { ago, CHROME, history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

let node: Porchlight;
let ops: Receiver;
beforeAll(async () => {
  ops = await startReceiver();
  node = await startPorchlight({ env: { PORCHLIGHT_ALERT_WEBHOOK_URL: ops.url } });
});
afterAll(() => Promise.all([node.stop(), ops.close()]));

const inApp = (app: string, events: object[]) => events.map((event) => ({ ...event, app }));
const alerts = (app: string) =>
  ops.requests.filter(({ json }) => json.data.app === app).map(({ json }) => json.type);

test('200 unfamiliar failures within seconds on a new installation alert ops and turn attack mode on', async () => {
  const pick = createAddressPicker();
  const failures = stuffing(200, { time: undefined, userAgent: CHROME }).map((event) => ({
    ...event,
    ip: pick({ country: 'US' }),
  }));
  await node.publish(inApp('flood', failures));
  await until(() => alerts('flood').includes('incident.opened'));
  expect((await node.api('GET', '/v1/incidents?app=flood')).body.items).toMatchObject([
    { attempts: 200, closedAt: null },
  ]);
  expect((await node.api('GET', '/v1/attack-mode?app=flood')).body.active).toBe(true);
});

test('a compromise from before the incident opened is listed and distrusted, and its owner is not', async () => {
  const hit = intruder('ana', { ip: HOSTILE_IP, time: ago(2) });
  await node.publish(inApp('late', [...history('ana'), hit, ...stuffing(30)]));
  await node.settled();
  expect((await node.api('GET', '/v1/incidents?app=late')).body.items).toMatchObject([
    { compromised: ['ana'] },
  ]);
  expect((await node.api('GET', '/v1/sessions/ana-intruder?app=late')).body.status).toBe('unverified');
  expect((await node.api('GET', '/v1/sessions/ana-home-0?app=late')).body.status).toBe('active');
});

test('an incident closes by itself when all traffic has stopped', async () => {
  await node.publish(inApp('over', stuffing(120, { time: ago(300) })));
  await until(() => alerts('over').includes('incident.closed'));
  expect(alerts('over')).toEqual(['incident.opened', 'incident.closed']);
  expect(alerts('flood')).not.toContain('incident.closed');
});
