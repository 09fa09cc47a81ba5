import { history, HOSTILE_IP, intruder, stuffing } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';

let node: Porchlight;
let receiver: Receiver;
beforeEach(async () => {
  receiver = await startReceiver();
  node = await startPorchlight({
    env: {
      PORCHLIGHT_PAGERDUTY_URL: `${receiver.url}/enqueue`,
      PORCHLIGHT_PAGERDUTY_ROUTING_KEY: 'routing-key',
      PORCHLIGHT_ALERT_WEBHOOK_URL: `${receiver.url}/hook`,
    },
  });
});
afterEach(() => Promise.all([node.stop(), receiver.close()]));

async function openIncident() {
  await node.publish([...history('ana'), ...stuffing(120)]);
  const { id } = await until(async () => (await node.api('GET', '/v1/incidents')).body.items[0]);
  const post = (path: string, form: Record<string, string>, headers = {}) =>
    fetch(`${node.url}/console${path}`, {
      method: 'POST',
      headers,
      body: new URLSearchParams(form),
      redirect: 'manual',
    });
  const signedIn = await post('/sign-in', { token: node.adminToken });
  const headers = { cookie: signedIn.headers.getSetCookie()[0].split(';')[0] };
  const page = await (await fetch(`${node.url}/console/incidents/${id}`, { headers })).text();
  const [, csrf] = /name="csrf" value="(.+?)"/.exec(page)!;
  async function press(action: string) {
    expect((await post(`/incidents/${id}/${action}`, { csrf }, headers)).status).toBe(303);
  }
  return { id, press };
}

async function allSent() {
  await node.settled();
  const queued = `select from porchlight.deliveries where status = 'queued' and channel in ('pagerduty', 'webhook')`;
  await until(async () => (await node.db.query(queued)).rowCount === 0);
}

const gist = (events: any[]) =>
  events.map((event) => `${event.event_action} ${event.dedup_key.split('/')[2]}`);

test('PagerDuty hears of it once, after a trigger that it had failed to take, and no other channel does', async () => {
  receiver.answer = ({ path }) => ({ status: path === '/enqueue' ? 503 : 200 });
  const { id, press } = await openIncident();
  await press('acknowledge');
  await press('acknowledge');
  await until(() => receiver.at('/enqueue').length > 0);
  await node.settled();
  const failed = receiver.at('/enqueue').length;
  receiver.answer = () => ({ status: 202 });
  await allSent();

  const events = receiver.at('/enqueue').slice(failed);
  expect(gist(events)).toEqual(['trigger warning', 'acknowledge critical', 'acknowledge warning']);
  expect(events[2]).toEqual({
    routing_key: 'routing-key',
    event_action: 'acknowledge',
    dedup_key: `porchlight/${id}/warning`,
  });
  expect(receiver.at('/hook').map(({ type }) => type)).toEqual(['incident.opened']);
});

test('an acknowledged warning that turns critical still pages', async () => {
  await (await openIncident()).press('acknowledge');
  await node.publish(intruder('ana', { ip: HOSTILE_IP }));
  await allSent();
  expect(gist(receiver.at('/enqueue')).slice(-3)).toEqual([
    'acknowledge warning',
    'trigger critical',
    'resolve warning',
  ]);
});

test('a closed incident has nothing left to acknowledge there', async () => {
  const { press } = await openIncident();
  await press('mark-false');
  await press('acknowledge');
  await allSent();
  expect(gist(receiver.at('/enqueue'))).toEqual(['trigger warning', 'resolve critical', 'resolve warning']);
});
