import { ago, history, strangerFailure } from '../support/logins.js';
import { type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { searchTables } from '../support/postgres.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const CHANNELS = ['/hook', '/slack', '/enqueue', '/api/v2/alerts'];
let node: Porchlight;
let smtp: TestSmtp;
let ops: Receiver;
beforeAll(async () => {
  [smtp, ops] = await Promise.all([startSmtp(), startReceiver()]);
  node = await startPorchlight({
    env: {
      SMTP_URL: smtp.url,
      // Guessing at a name that is no account is noise, and would alert nobody.
      PORCHLIGHT_ALERT_MIN_SEVERITY: 'info',
      PORCHLIGHT_ALERT_EMAIL: 'ops@example.com',
      PORCHLIGHT_ALERT_WEBHOOK_URL: `${ops.url}/hook`,
      PORCHLIGHT_SLACK_WEBHOOK_URL: `${ops.url}/slack`,
      PORCHLIGHT_PAGERDUTY_URL: `${ops.url}/enqueue`,
      PORCHLIGHT_PAGERDUTY_ROUTING_KEY: 'routing-key',
      PORCHLIGHT_ALERTMANAGER_URLS: ops.url,
    },
  });
});
afterAll(() => Promise.all([node.stop(), smtp.close(), ops.close()]));

const guesses = (user: string, more: object = {}, minutesAgo = 2) =>
  Array.from({ length: 30 }, (_, index) =>
    strangerFailure(user, { time: ago(minutesAgo - index / 30), ...more }),
  );
const byNameOnly = (user: string) => history(user).map((login) => ({ ...login, userId: undefined }));
const incidentOf = async (app: string) => (await node.api('GET', `/v1/incidents?app=${app}`)).body.items[0];

async function consolePages(app: string, id: string): Promise<string[]> {
  const headers = { authorization: `Bearer ${node.adminToken}` };
  const paths = [`?app=${app}`, `/incidents?app=${app}`, `/incidents/${id}`];
  return Promise.all(
    paths.map(async (path) => (await fetch(`${node.url}/console${path}`, { headers })).text()),
  );
}

/** Runs an attack on an app of its own, and returns all that an operator is shown of it. */
async function attack(app: string, events: object[]) {
  await node.publish(events.map((event) => ({ ...event, app })));
  await node.settled();
  const incident = await incidentOf(app);
  const alertAt = (channel: string) =>
    until(() => ops.requests.find(({ path, body }) => path === channel && body.includes(incident.id))?.body);
  const mail = await smtp.waitFor(({ text }) => text.includes(incident.id));
  const alerts = await Promise.all(CHANNELS.map(alertAt));
  return { incident, shown: [...alerts, mail.text, mail.html, ...(await consolePages(app, incident.id))] };
}

test.each([
  ['has an id', 'a', 'quentin', 'quentin', [...history('quentin'), ...guesses('quentin')]],
  [
    'has only a name',
    'b',
    'rosalind-name',
    'Rosalind-name?by=username',
    [...byNameOnly('rosalind'), ...guesses('rosalind')],
  ],
  ['is known only from the id on its failures', 'c', 'sigurd', 'sigurd', guesses('x', { userId: 'sigurd' })],
])('an account that %s is named everywhere, until it is erased', async (_how, app, user, path, events) => {
  const { incident, shown } = await attack(app, events);
  expect(incident).toMatchObject({ type: 'brute_force', guessed: [user] });
  for (const text of shown) expect(text).toContain(user);
  expect(JSON.parse(shown[0]).data.guessed).toEqual([user]);

  const url = new URL(`/v1/users/${path}`, node.url);
  url.searchParams.set('app', app);
  expect((await node.api('DELETE', url.pathname + url.search)).status).toBe(204);
  expect(await searchTables(node.db, user)).toEqual([]);
  expect(await incidentOf(app)).toMatchObject({ attempts: incident.attempts, guessed: [] });
  for (const page of await consolePages(app, incident.id)) expect(page).not.toContain(user);
});

test('a name that matches no account is named nowhere', async () => {
  const logout = { type: 'logout', username: 'Tr0ub4dor-name', time: ago(5) };
  const { incident, shown } = await attack('d', [logout, ...guesses('Tr0ub4dor')]);
  expect(incident).toMatchObject({ type: 'brute_force', guessed: [] });
  for (const text of [...shown, node.output()]) expect(text).not.toMatch(/Tr0ub4dor/i);
  expect(await searchTables(node.db, 'Tr0ub4dor')).toEqual([]);
});

test('nor is an id that the app calls unknown', async () => {
  const { incident } = await attack('e', guesses('x', { userId: 'nobody', reason: 'unknown_user' }));
  expect(incident).toMatchObject({ type: 'brute_force', guessed: [] });
});

test('replay names the same accounts as a server, when one address goes from one to the next', async () => {
  const events = [
    ...[...history('tam'), ...byNameOnly('una')].sort((a: any, b: any) => a.time.localeCompare(b.time)),
    ...guesses('tam', {}, 4),
    ...guesses('Tr0ub4dor', {}, 3),
    ...guesses('una', {}, 2),
  ];
  const named = { type: 'brute_force', guessed: ['tam', 'una-name'] };
  expect((await attack('f', events)).incident).toMatchObject(named);
  const input = events.map((event) => JSON.stringify(event)).join('\n');
  const { stdout } = await runPorchlight(['replay', '-', '--json'], {}, input);
  expect(JSON.parse(stdout.trim().split('\n').at(-2)!)).toMatchObject(named);
  expect((await runPorchlight(['replay', '-'], {}, input)).stdout).toContain('guessing at tam, una-name\n');
});
