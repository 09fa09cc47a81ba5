import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PermanentRefusal } from '#delivery';
import { readSettings } from '#runtime';
import { createTestDatabase } from '../../../test/support/postgres.js';
import { startSmtp, type TestSmtp } from '../../../test/support/smtp.js';
import { createMailChannel, renderDelivery } from './index.js';

const login = {
  timeMs: Date.now(),
  deviceLabel: 'Firefox on Linux',
  ip: '203.0.113.9',
  place: { country: 'BR', city: 'Recife', label: 'Recife, Brazil' },
  eventId: 'e1',
  deviceId: 'd1',
  block: '203.0.113.0/24',
};
const BERLIN_TIME = (locale) =>
  new Date(login.timeMs).toLocaleTimeString(locale, { timeZone: 'Europe/Berlin' }).match(/^0?(\d+:\d\d)/)[1];
const NEW = { kind: 'new_login', login, verdict: { action: 'allow', risk: 30, reasons: ['new_device'] } };
const CONFIRM = {
  kind: 'confirm_login',
  login,
  verdict: { action: 'verify', risk: 80, reasons: ['new_country'] },
};
const EMAIL_CHANGED = { kind: 'email_changed', sighting: login, newEmail: 'new@example.com' };
const KINDS = [
  ['New sign-in', 'review', NEW],
  ['Unusual sign-in', 'review', { ...NEW, verdict: { ...NEW.verdict, reasons: ['new_country'] } }],
  ['Confirm it was you', 'review', CONFIRM],
  ['We blocked', 'review', { ...NEW, verdict: { ...CONFIRM.verdict, action: 'block' } }],
  ['broken into', 'review', { kind: 'account_entered', login, incidentId: 'i1' }],
  ['may be using', 'review', { ...CONFIRM, verdict: { ...CONFIRM.verdict, reasons: ['session_moved'] } }],
  ['may know your', 'review', { kind: 'second_factor_failed', login, count: 1 }],
  ['approve sign-in requests', 'review', { kind: 'push_bombing', login, count: 4 }],
  ['Failed attempts', 'devices', { kind: 'failed_attempts', count: 25, sinceMs: login.timeMs, last: login }],
  ['password was changed', 'review', { kind: 'password_changed', sighting: login }],
  ['email address', 'review', EMAIL_CHANGED],
  ['Two-step', 'review', { kind: 'mfa_changed', sighting: login }],
  ['new way to sign in', 'review', { kind: 'credential_added', sighting: login }],
  [
    'A device was signed out',
    'devices',
    { kind: 'device_signed_out', sighting: login, devices: 1, by: 'app' },
  ],
] as const;

let database, smtp: TestSmtp;
const channels: any[] = [];
const folder = mkdtempSync(join(tmpdir(), 'porchlight-templates-'));
beforeAll(async () => ([database, smtp] = await Promise.all([createTestDatabase(), startSmtp()])));
afterAll(async () => {
  for (const channel of channels) channel.close();
  await Promise.all([database.drop(), smtp.close()]);
  rmSync(folder, { recursive: true });
});

/** A mail channel, and an account of its own to write to. */
function setUp(env = {}) {
  const context: any = {
    settings: readSettings({
      SMTP_URL: smtp.url,
      PORCHLIGHT_APP_NAME: 'Acme',
      PORCHLIGHT_APP_ENFORCES: 'sign-out,limits',
      PORCHLIGHT_MAIL_PER_HOUR: '2',
      ...env,
    }),
    db: database.db,
    secrets: { keyFor: () => Buffer.from('key') },
    publicUrl: () => 'https://acme.example/guard',
  };
  const channel = createMailChannel(context);
  channels.push(channel);
  const account = `id:${randomUUID()}`;

  async function plan(notice, to = {}, accountName = 'ada') {
    const message = { kind: 'notice', accountName, notice, to: { email: 'ada@example.com', ...to } };
    const planned = await database.db.transaction((tx) =>
      channel.plan({ app: 'shop', account, message } as any, tx),
    );
    return planned.map((one) => ({ ...one, id: randomUUID(), app: 'shop', account, createdAt: new Date() }));
  }
  return {
    channel,
    plan,
    render: async (...args: Parameters<typeof plan>) => renderDelivery(context, (await plan(...args))[0]),
    send: (delivery) => channel.send(delivery).then(() => smtp.messages.at(-1)!),
    /** What each of these notices leads to in turn: a mail, a digest or nothing more. */
    async outcomes(...notices) {
      const kinds = [];
      for (const notice of notices) kinds.push((await plan(notice))[0]?.payload.kind ?? 'held');
      return kinds;
    },
    alter: (change: string) =>
      database.db.query(`update porchlight.mail_notices set ${change} where account = $1`, [account]),
  };
}

test.each(KINDS)(
  '"%s" names app, account, device, place, address, time and cause',
  async (subject, page, notice) => {
    const { render } = setUp({ PORCHLIGHT_SUPPORT_URL: 'https://acme.example/help' });
    const english = await render(notice, { timeZone: 'Europe/Berlin' });
    const german = await render(notice, { timeZone: 'Europe/Berlin', locale: 'de' });
    expect(english.subject).toContain(subject);
    for (const part of ['text', 'html']) {
      for (const fact of [
        'Acme',
        'ada',
        'Firefox on Linux',
        'Recife, Brazil',
        login.ip,
        BERLIN_TIME('en'),
        'Europe/Berlin',
        'Why you got',
      ]) {
        expect(english[part]).toContain(fact);
      }
      for (const fact of ['Firefox auf Linux', 'Recife, Brasilien', BERLIN_TIME('de'), 'Warum Sie'])
        expect(german[part]).toContain(fact);
      expect(/https?:\S+/.exec(english[part])![0]).toContain(`https://acme.example/guard/account/${page}/`);
    }
    expect(english.text + german.text).not.toMatch(/[{}[\]]|undefined/);
    expect(/change your password/i.test(english.text)).toBe(/broken into|may be using|approve/.test(subject));
  },
);

test('hostile names add no markup, link or line', async () => {
  const hostile = '<img src=x onerror=alert(1)>\r\nhttps://evil.example/a evil.com';
  const { text, html } = await setUp().render(
    { ...EMAIL_CHANGED, newEmail: 'evil.com/?@example.com' },
    { name: hostile },
    hostile,
  );
  expect(html).not.toContain('<img');
  expect(text + html).not.toMatch(/evil\.|\r/);
  expect(text).toContain('Hi,\n');
});

test('a notice without an address plans nothing', async () => {
  expect(await setUp().plan(NEW, { email: undefined })).toEqual([]);
});

test('without a server the channel is paused, and its mail can still be read', async () => {
  const { channel, render } = setUp({ SMTP_URL: '' });
  expect(channel.paused).toContain('SMTP_URL');
  expect(await render(NEW)).toMatchObject({
    to: 'ada@example.com',
    subject: 'New sign-in to your Acme account',
  });
});

describe('news that an attack entered the account', () => {
  const ENTERED = { kind: 'account_entered', login, incidentId: 'i1' };
  const BLOCKED = { ...CONFIRM, verdict: { ...CONFIRM.verdict, action: 'block' } };
  const ABROAD = { ...NEW, verdict: { ...NEW.verdict, reasons: ['new_device', 'new_country'] } };
  const OTHER_LOGIN = { ...CONFIRM, login: { ...login, eventId: 'e2' } };

  test.each([
    ['a request to confirm that login', 0, [CONFIRM]],
    ['word that the login was blocked', 0, [BLOCKED]],
    ['no mail', 1, []],
    ['a mild mail', 1, [NEW]],
    ['a mild mail about a new country', 1, [ABROAD]],
    ['a request to confirm another login', 1, [OTHER_LOGIN]],
    ['a request that the cap held back', 1, [NEW, OTHER_LOGIN, CONFIRM]],
  ])('after %s adds %i mails', async (_, mails, earlier) => {
    const { outcomes, plan } = setUp();
    await outcomes(...earlier);
    expect(await plan(ENTERED)).toHaveLength(mails);
  });

  test('is mailed if the request went to another address, or over five minutes ago', async () => {
    const { plan, alter } = setUp();
    await plan(CONFIRM);
    expect(await plan(ENTERED, { email: 'new@example.com' })).toHaveLength(1);
    await alter(`created_at = now() - interval '6 minutes'`);
    expect(await plan(ENTERED)).toHaveLength(1);
  });
});

describe('the cap', () => {
  test('holds the overflow for one digest, but not the first high-risk notice of a kind', async () => {
    const { outcomes } = setUp();
    expect(await outcomes(NEW, NEW, NEW, NEW)).toEqual(['notice', 'notice', 'digest', 'held']);
    expect(await outcomes(CONFIRM, CONFIRM, EMAIL_CHANGED)).toEqual(['notice', 'held', 'notice']);
    expect(await setUp().outcomes(NEW)).toEqual(['notice']);
  });

  test('lets a change of address reach both addresses', async () => {
    const { outcomes, plan } = setUp();
    await outcomes(NEW, NEW, EMAIL_CHANGED);
    expect(await plan(EMAIL_CHANGED, { email: 'new@example.com' })).toMatchObject([
      { payload: { kind: 'notice' } },
    ]);
  });

  test('lifts after an hour', async () => {
    const { outcomes, alter } = setUp();
    await outcomes(NEW, NEW);
    await alter(`created_at = now() - interval '61 minutes'`);
    expect(await outcomes(NEW)).toEqual(['notice']);
  });

  test('a digest counts all it holds, lists high risk first, and is the same on a retry', async () => {
    const { outcomes, plan, send } = setUp();
    await outcomes(CONFIRM, NEW);
    const [digest] = await plan(CONFIRM);
    await outcomes(...Array(11).fill(NEW));
    smtp.failNext({ reply: 451 });
    await expect(send(digest)).rejects.toThrow('451');
    const [next] = await plan(NEW);

    const mail = await send(digest);
    expect(mail.subject).toBe('12 more security events on your Acme account');
    expect(mail.text).toMatch(/Confirm it was you.*New sign-in.*And 2 more/s);
    expect(mail.links.filter((link) => link.includes('/review/'))).toHaveLength(10);
    expect(smtp.failed.at(-1)).toMatchObject({ text: mail.text, messageId: mail.messageId });
    expect((await send(next)).subject).toBe('One more security event on your Acme account');
    expect(next.dueAt - digest.dueAt).toBeGreaterThanOrEqual(50 * 60_000);
  });
});

test('a mail that waited for days gets fresh links, or is refused if they are gone', async () => {
  const { plan, send, alter } = setUp();
  const late = { ...(await plan(NEW))[0], createdAt: new Date(0) };
  await alter('expires_at = now()');
  await send(late);
  const where = `porchlight.mail_notices where id = '${late.payload.id}'`;
  expect(
    (await database.db.query(`select from ${where} and expires_at > now() + interval '6 days'`)).rowCount,
  ).toBe(1);
  await database.db.query(`delete from ${where}`);
  await expect(send(late)).rejects.toBeInstanceOf(PermanentRefusal);
});

test("an app's own sender, logo and templates are used, and values are escaped in them", async () => {
  const files = {
    'apps.json': JSON.stringify({
      shop: { name: 'Shop', from: 'help@shop.example', logo: 'logo.gif', templates: 'own' },
    }),
    'logo.gif': 'GIF89a',
    'own/confirm_login.html': '<main>{{account}}{{content}}</main>',
    'own/all.de.txt': '{{account}}: {{ device }} {{link}}',
  };
  mkdirSync(join(folder, 'own'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const { plan, send } = setUp({ PORCHLIGHT_APPS_FILE: join(folder, 'apps.json') });

  const own = await send((await plan(CONFIRM, { locale: 'de' }, '<b>{{link}}'))[0]);
  expect(own.from).toEqual({ name: 'Shop', address: 'help@shop.example' });
  expect(own.html).toMatch(/^<main>&lt;b&gt;\{\{link\}\}<h1/);
  expect(own.text).toMatch(/^<b>\{\{link\}\}: Firefox auf Linux https:\S+\s*$/);

  const builtIn = await send((await plan(NEW))[0]);
  expect(builtIn.attachments).toMatchObject([{ contentType: 'image/gif' }]);
  expect(builtIn.html).toContain(`src="cid:${builtIn.attachments[0].cid}"`);
});

describe('claims about the app', () => {
  const CLAIM = /limited access|sign (it|that device) out|signed out|keep that device out|We blocked/i;

  test.each(KINDS)(
    '"%s" claims nothing of an app that only reports logins',
    async (_subject, _page, notice) => {
      const { render } = setUp({ PORCHLIGHT_APP_ENFORCES: '' });
      const { subject, text } = await render(notice);
      expect(subject + text).not.toMatch(CLAIM);
      if (notice.kind !== 'failed_attempts') expect(text).toMatch(/(change|reset) (your password|it) now/);
      expect((await render(notice, { locale: 'de' })).text).not.toMatch(
        /abgemeldet|eingeschränkt|blockiert|Gerät ab/,
      );
    },
  );

  test('an app that ends sessions is not said to limit them', async () => {
    const { text } = await setUp({
      PORCHLIGHT_REVOCATION_WEBHOOK_URL: 'http://127.0.0.1:1',
      PORCHLIGHT_APP_ENFORCES: '',
    }).render(CONFIRM);
    expect(text).toContain("we'll sign that device out");
    expect(text).not.toContain('limited access');
  });
});

test('after a backlog of over a day, only high-risk mail goes, and it says when it happened', async () => {
  const { plan, render } = setUp();
  const old = { ...login, timeMs: Date.parse('2026-07-01T12:00:00Z') };
  expect(await plan({ ...NEW, login: old })).toEqual([]);
  expect((await render({ ...CONFIRM, login: old })).text).toMatch(/This happened on .*July 1, 2026.*sooner/);
  expect((await render(CONFIRM)).text).not.toContain('sooner');
});
