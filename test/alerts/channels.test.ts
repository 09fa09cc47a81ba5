import { createHmac } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { webhookSecret } from '#alerts';
import { PermanentRefusal } from '#delivery';
import { readSettings } from '#runtime';
import { noteIncidentFalse, saveIncidents } from '#store';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { startSmtp } from '../support/smtp.js';
import { contextOf, deliver, entryOf, PROXY_ENTRY, PUBLIC_URL } from './fixtures.js';

const AWKWARD_APP = '<!channel> <b>x</b> https://evil.example/a\r\nBcc: x@example.com';
const INCIDENT_URL = `${PUBLIC_URL}/console/incidents/inc_1`;

let receiver: Receiver;
let context: any;
let database: TestDatabase;

beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

beforeEach(async () => {
  receiver = await startReceiver();
  context = contextOf(
    {
      PORCHLIGHT_ALERT_WEBHOOK_URL: `${receiver.url}/hook/s3cret`,
      PORCHLIGHT_REVOCATION_WEBHOOK_URL: `${receiver.url}/app`,
      PORCHLIGHT_SLACK_WEBHOOK_URL: `${receiver.url}/slack`,
      PORCHLIGHT_PAGERDUTY_URL: `${receiver.url}/enqueue`,
      PORCHLIGHT_PAGERDUTY_ROUTING_KEY: 'routing-key',
    },
    database.db,
  );
});
afterEach(() => receiver.close());

const failureOf = (name: string) =>
  deliver(context, name, entryOf('opened')).then(
    () => undefined,
    (error) => error,
  );

describe('the webhook', () => {
  test("gives an incident under the contract's names, and a Standard Webhooks library accepts it", async () => {
    await deliver(context, 'webhook', entryOf('worsened', { compromisedCount: 1 }, ['42']));
    const [{ body, headers }] = receiver.requests;
    expect(new Webhook(webhookSecret(context)).verify(body, headers as any)).toMatchObject({
      type: 'incident.worsened',
      data: {
        id: 'inc_1',
        app: 'shop',
        type: 'credential_stuffing',
        severity: 'critical',
        openedAt: '2026-03-01T02:00:30.000Z',
        closedAt: null,
        attempts: 1200,
        accounts: 1180,
        sources: ['203.0.113.9'],
        compromised: ['42'],
        title: 'Credential stuffing on shop got worse: 1 account compromised',
        url: INCIDENT_URL,
      },
    });
  });

  test('signs a revocation with the configured secret, as the specification spells it out', async () => {
    const key = Buffer.alloc(32, 7);
    context.settings.PORCHLIGHT_WEBHOOK_SECRET = `whsec_${key.toString('base64')}`;
    const revocation = { id: '1', userId: 'zoë', sessionIds: ['s1'], revokedAt: '2026-03-01T02:00:00.000Z' };
    const entry = { app: 'shop', message: { kind: 'revocation', revocation } };
    await deliver(context, 'revocation-webhook', entry);
    await deliver(context, 'webhook', entry);

    expect(receiver.requests).toHaveLength(1);
    const [{ body, headers, json }] = receiver.requests;
    const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
    expect(headers['webhook-signature']).toBe(
      `v1,${createHmac('sha256', key).update(signed).digest('base64')}`,
    );
    expect(json).toEqual({ type: 'device.revoked', timestamp: revocation.revokedAt, data: revocation });
  });

  test("sends a URL's name and password as basic authentication", async () => {
    context.settings.PORCHLIGHT_ALERT_WEBHOOK_URL = receiver.url.replace('//', '//ops:p%40ss@');
    await deliver(context, 'webhook', entryOf('opened'));
    expect(receiver.requests[0].headers.authorization).toBe(`Basic ${btoa('ops:p@ss')}`);
  });

  test('follows no redirect', async () => {
    receiver.answer = () => ({ status: 307, headers: { location: '/elsewhere' } });
    expect((await failureOf('webhook')).message).toBe('HTTP 307, a redirect, which is never followed');
    expect(receiver.requests).toHaveLength(1);
  });

  test('keeps its URL out of errors', async () => {
    receiver.answer = ({ path }) => ({ status: 404, body: `Cannot POST ${path}` });
    expect((await failureOf('webhook')).message).toBe('HTTP 404');
    receiver.answer = () => (receiver.hangUp(), 'stall');
    expect((await failureOf('webhook')).message).toBe('the connection was dropped');
  });
});

test.each([
  ['webhook', 401, false],
  ['webhook', 410, true],
  ['slack', 404, true],
  ['slack', 429, false],
  ['pagerduty', 400, true],
  ['pagerduty', 429, false],
  ['pagerduty', 503, false],
])('%s takes HTTP %i as final: %s', async (name, status, final) => {
  receiver.answer = () => ({ status, body: 'no_service' });
  const error = await failureOf(name);
  expect([error.message, error instanceof PermanentRefusal]).toEqual([`HTTP ${status} (no_service)`, final]);
});

describe('Slack', () => {
  test('is told what is happening, how bad it is, what to do and where', async () => {
    await deliver(context, 'slack', entryOf('opened', { compromisedCount: 2 }));
    const [{ json, body }] = receiver.requests;
    expect(json.text).toContain('Critical: Credential stuffing on shop: 2 accounts compromised');
    for (const part of ['1,200 attempts on 1,180 accounts', 'Revoke all', `<${INCIDENT_URL}|`])
      expect(body).toContain(part);
  });

  test('is told the first few guessed accounts, with no mention or link from their names', async () => {
    const entry = entryOf('opened', { type: 'brute_force' });
    const guessed = ['<!channel>', 'www.evil.example', 'ana', 'ben', 'cy'];
    await deliver(context, 'slack', { ...entry, message: { ...entry.message, guessed } });
    expect(receiver.requests[0].body).toContain(
      'passwords of the accounts “&lt;!channel&gt;”, “www[.]evil[.]example”, “ana” and 2 more:',
    );
  });

  test('gets no mention or link from an app or network, and no part over its limits', async () => {
    const networks = [{ name: '<@U1> www.evil.example', count: 1 }];
    await deliver(
      context,
      'slack',
      entryOf('opened', { app: AWKWARD_APP + '&'.repeat(99), networks, evidence: ['x'.repeat(4000)] }),
    );
    const [{ json, body }] = receiver.requests;
    expect(body).not.toMatch(/<!channel>|<@U1>|evil\.example/);
    expect(json.blocks[0].text.text).toHaveLength(150);
    expect(json.blocks.at(-1).text.text).toHaveLength(3000);
  });
});

test('the last alert asks for nothing that has been done, and says if the alarm was false', async () => {
  const entry = entryOf('closed', { id: 'handled', compromisedCount: 2 });
  await saveIncidents(database.db, [entry.message.incident]);
  await deliver(context, 'slack', entry);
  expect(receiver.requests[0].body).toContain('Nothing needs doing.');
  await noteIncidentFalse(database.db, 'shop', 'handled');
  await deliver(context, 'webhook', entry);
  expect(receiver.requests[1].json.data).toMatchObject({
    title: 'Credential stuffing on shop was a false alarm',
    markedFalse: true,
  });
});

describe('PagerDuty', () => {
  test('pages anew when a warning turns critical, and resolves all at the end', async () => {
    await deliver(context, 'pagerduty', entryOf('opened'));
    await deliver(context, 'pagerduty', entryOf('worsened', { compromisedCount: 1 }));
    await deliver(context, 'pagerduty', entryOf('closed', { compromisedCount: 1 }));
    const events = receiver.at('/enqueue');
    expect(events.map((event) => `${event.event_action} ${event.dedup_key}`)).toEqual([
      'trigger porchlight/inc_1/warning',
      'trigger porchlight/inc_1/critical',
      'resolve porchlight/inc_1/warning',
      'resolve porchlight/inc_1/critical',
      'resolve porchlight/inc_1/warning',
    ]);
    expect(events[0]).toMatchObject({
      routing_key: 'routing-key',
      payload: {
        summary: 'Credential stuffing on shop: no account known to be compromised',
        severity: 'warning',
        source: 'shop',
      },
      links: [{ href: INCIDENT_URL }],
    });
  });

  test('is not woken by the proxy notice, which Slack and the webhook get', async () => {
    for (const name of ['pagerduty', 'slack', 'webhook']) await deliver(context, name, PROXY_ENTRY);
    expect(receiver.requests.map(({ path }) => path)).toEqual(['/slack', '/hook/s3cret']);
    expect(receiver.requests[1].json).toMatchObject({ type: 'proxy.suspected', data: { ip: '10.0.0.7' } });
  });
});

test("each address gets its own mail, in which an app's name stays text", async () => {
  const smtp = await startSmtp();
  try {
    const mailing = contextOf({ SMTP_URL: smtp.url, PORCHLIGHT_ALERT_EMAIL: 'a@example.com, b@example.com' });
    await deliver(mailing, 'alert-mail', entryOf('opened', { app: AWKWARD_APP, scope: 'site' }));
    expect(smtp.messages.map(({ to }) => to)).toEqual([['a@example.com'], ['b@example.com']]);
    const [mail] = smtp.messages;
    expect(mail.subject).toMatch(/^\[Critical\] Credential stuffing on /);
    expect(mail.links).toEqual([INCIDENT_URL]);
    expect(mail.text).toContain('attack mode');
    expect(mail.html).toContain('&lt;b&gt;x');
    expect(mail.headers.has('bcc')).toBe(false);
  } finally {
    await smtp.close();
  }
});

test.each([
  ['PORCHLIGHT_WEBHOOK_SECRET', 'not base64, though it is long enough to be'],
  ['PORCHLIGHT_ALERT_EMAIL', 'ops'],
  ['PORCHLIGHT_CLOUDFLARE_ZONE_ID', 'shop.example'],
])('a bad %s is named', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
});
