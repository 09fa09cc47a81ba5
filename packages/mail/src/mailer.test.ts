import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ChannelFault, PermanentRefusal } from '#delivery';
import { readSettings } from '#runtime';
import { type SmtpOptions, startSmtp } from '../../../test/support/smtp.js';
import { defaultSender } from './address.js';
import { createMailer } from './mailer.js';

const MAIL = { to: 'ada@example.com', subject: 'Hello', text: 'Hello', id: 'the-id' };
const toClose: { close(): unknown }[] = [];
afterEach(() => Promise.all(toClose.splice(0).map((thing) => thing.close())));

async function connect(options: SmtpOptions = {}, editUrl = (url: string) => url, env = {}) {
  const smtp = await startSmtp(options);
  const mailer = createMailer(
    readSettings({
      SMTP_URL: editUrl(smtp.url),
      PORCHLIGHT_MAIL_FROM: 'Acme <security@acme.example>',
      ...env,
    }),
  );
  toClose.push(mailer, smtp);
  return { smtp, mailer };
}

async function expectRetryable(sending: Promise<unknown>, message: RegExp) {
  await expect(sending).rejects.toThrow(message);
  await expect(sending).rejects.not.toBeInstanceOf(PermanentRefusal);
}

test('signs in with a password that needs escaping, and sends', async () => {
  const { smtp, mailer } = await connect({ auth: { user: 'me@acme.example', pass: 'p@ss/w:rd%' } });
  await mailer.verify();
  await mailer.send(MAIL);
  expect(smtp.messages).toMatchObject([
    { to: [MAIL.to], from: { name: 'Acme', address: 'security@acme.example' } },
  ]);
  expect(smtp.messages[0].headers.get('auto-submitted')).toBe('auto-generated');
});

test.each([
  [{ at: 'recipient', reply: 450 }, /450/],
  [{ at: 'data', reply: 451 }, /451/],
  [{ at: 'data', reply: 421 }, /421/],
  [{ at: 'data', reply: 'drop' }, /closed/],
  [{ at: 'data', reply: 'stall' }, /Timeout/],
  [{ at: 'sender', reply: 553 }, /553.*PORCHLIGHT_MAIL_FROM/],
] as const)('%j can be retried, under the same Message-ID', async (fault, message) => {
  const { smtp, mailer } = await connect({}, (url) =>
    fault.reply === 'stall' ? `${url}?socketTimeout=1500` : url,
  );
  smtp.failNext(fault);
  await expectRetryable(mailer.send(MAIL), message);
  await mailer.send(MAIL);
  expect(smtp.messages).toHaveLength(1);
  for (const { messageId } of [...smtp.failed, ...smtp.messages])
    expect(messageId).toBe('<the-id@acme.example>');
});

test.each(['recipient', 'data'] as const)(
  'a 550 to the %s is final, and the next mail still goes',
  async (at) => {
    const { smtp, mailer } = await connect();
    smtp.failNext({ at, reply: 550 });
    await expect(mailer.send(MAIL)).rejects.toBeInstanceOf(PermanentRefusal);
    await mailer.send(MAIL);
    expect(smtp.messages).toHaveLength(1);
  },
);

test.each([
  ['wrong', 'me:guess@'],
  ['missing', ''],
])('a %s password can be retried, although its code is 5xx', async (_name, signIn) => {
  const { mailer } = await connect({ auth: { user: 'me', pass: 'right' } }, (url) =>
    url.replace('me:right@', signIn),
  );
  await expectRetryable(mailer.send(MAIL), /53[05].*password in SMTP_URL/);
});

test('a server that is down can be retried', async () => {
  const { smtp, mailer } = await connect();
  await smtp.close();
  await expectRetryable(mailer.send(MAIL), /ECONNREFUSED/);
});

test('a self-signed certificate is refused with advice that works, except on this machine', async () => {
  // This spelling reaches the same server, and is not taken for this machine.
  const elsewhere = (url: string) => url.replace('127.0.0.1', '127.1');
  const strict = await connect({ startTls: true }, elsewhere);
  await expectRetryable(strict.mailer.send(MAIL), /certificate.*\?tls\.rejectUnauthorized=false/);
  for (const change of [
    (url: string) => `${elsewhere(url)}?tls.rejectUnauthorized=false`,
    (url: string) => url,
  ]) {
    const lenient = await connect({ startTls: true }, change);
    await lenient.mailer.send(MAIL);
    expect(lenient.smtp.messages).toHaveLength(1);
  }
});

test('no text adds a recipient or a header', async () => {
  const { smtp, mailer } = await connect();
  for (const to of [
    'a@example.com, b@example.com',
    'a@example.com\r\nBcc: b@example.com',
    'A <a@example.com>',
    '',
  ]) {
    await expect(mailer.send({ ...MAIL, to })).rejects.toBeInstanceOf(PermanentRefusal);
  }
  await mailer.send({
    ...MAIL,
    subject: 'Hi\r\nBcc: b@example.com',
    from: { name: 'A\r\nBcc: b@example.com' },
  });
  expect(smtp.messages.map(({ to, headers }) => [to, headers.has('bcc')])).toEqual([[[MAIL.to], false]]);
});

test.each([
  [{ SMTP_URL: 'smtp://me%40acme.example:secret@127.0.0.1' }, 'me@acme.example'],
  [
    { SMTP_URL: 'smtp://apikey:secret@127.0.0.1', PORCHLIGHT_PUBLIC_URL: 'https://acme.example/x' },
    'no-reply@acme.example',
  ],
  [{ PORCHLIGHT_PUBLIC_URL: 'http://127.0.0.1:8080' }, 'no-reply@porchlight.localhost'],
])('with %j the sender is %s', (env, address) => {
  expect(defaultSender(readSettings(env)).address).toBe(address);
});

test.each([
  ['data', 550, '5.4.5 Daily user sending limit exceeded. - gsmtp'],
  ['data', 554, 'Message rejected: Email address is not verified.'],
  ['data', 554, 'Message rejected: Sending paused for this account.'],
  ['data', 554, "Access denied: User is not authorized to perform 'ses:SendRawEmail'"],
  ['data', 554, '5.2.252 SendAsDenied; not allowed to send as security@acme.example'],
  ['data', 554, '5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException'],
  ['data', 550, '5.1.8 Access denied, bad outbound sender'],
  ['data', 550, 'The from address does not match a verified Sender Identity.'],
  ['recipient', 554, '5.7.1 <ada@example.com>: Relay access denied'],
  ['recipient', 550, 'relay not permitted'],
  ['recipient', 550, 'Relaying denied'],
  ['recipient', 550, '5.7.64 TenantAttribution'],
  ['sender', 550, 'No'],
] as const)('at the %s, %i "%s" concerns all mail, which is kept', async (at, reply, text) => {
  const { smtp, mailer } = await connect();
  smtp.failNext({ at, reply, text });
  await expect(mailer.send(MAIL)).rejects.toBeInstanceOf(ChannelFault);
});

test.each([
  [
    'recipient',
    550,
    '5.1.1 <ada@example.com>: Recipient address rejected: User unknown in relay recipient table',
  ],
  ['recipient', 550, '<relay.denied.sender@example.com> no such user'],
  ['recipient', 552, '5.2.2 The email account that you tried to reach is over quota.'],
  ['recipient', 550, '5.4.1 Recipient address rejected: Access denied.'],
  ['data', 554, 'Transaction failed: Illegal address'],
] as const)('at the %s, %i "%s" is final for that mail', async (at, reply, text) => {
  const { smtp, mailer } = await connect();
  smtp.failNext({ at, reply, text });
  await expect(mailer.send(MAIL)).rejects.toBeInstanceOf(PermanentRefusal);
});

test('opens no more connections than it may', async () => {
  const { smtp, mailer } = await connect({}, undefined, { SMTP_CONNECTIONS: '3' });
  await Promise.all(Array.from({ length: 12 }, () => mailer.send(MAIL)));
  expect([smtp.messages.length, smtp.mostConnections()]).toEqual([12, 3]);
});

test('spaces mail by the rate', async () => {
  const { mailer } = await connect({}, undefined, { SMTP_MAILS_PER_MINUTE: '300' });
  const startMs = performance.now();
  await Promise.all(Array.from({ length: 5 }, () => mailer.send(MAIL)));
  // A lower bound, which a slow machine cannot upset.
  expect(performance.now() - startMs).toBeGreaterThan(790);
});

test('an address outside ASCII goes only to a server that offers SMTPUTF8, unless only its domain is', async () => {
  const modern = await connect();
  await modern.mailer.send({ ...MAIL, to: 'jörg@example.com' });
  expect(modern.smtp.messages[0].to).toEqual(['jörg@example.com']);

  const { smtp, mailer } = await connect({ hideSmtpUtf8: true });
  const refused = mailer.send({ ...MAIL, to: 'jörg@example.com' });
  await expect(refused).rejects.toBeInstanceOf(PermanentRefusal);
  await expect(refused).rejects.toThrow('SMTPUTF8');
  await expect(mailer.send({ ...MAIL, from: { address: 'büro@acme.example' } })).rejects.toBeInstanceOf(
    ChannelFault,
  );
  await mailer.send({ ...MAIL, to: 'ada@bücher.example' });
  expect(smtp.messages).toHaveLength(1);
});

describe('OAuth', () => {
  /** A token endpoint that numbers its tokens, and a mail server that takes those from `validFrom` on. */
  async function setUp(envOf: (tokenUrl: string) => object, validFrom = 1) {
    const requests: Record<string, string>[] = [];
    const endpoint = createServer(async (request, response) => {
      const form = Object.fromEntries(new URLSearchParams(await text(request)));
      const count = requests.push(form);
      if (form.client_secret === 'wrong') response.writeHead(401).end('{"error":"invalid_client"}');
      else
        response.end(
          JSON.stringify({ access_token: `${count}`, refresh_token: `r${count}`, expires_in: 3600 }),
        );
    }).listen(0, '127.0.0.1');
    await once(endpoint, 'listening');
    toClose.push(endpoint);
    const connected = await connect(
      { acceptsToken: (token, user) => Number(token) >= validFrom && user === 'me@acme.example' },
      (url) => url.replace('//', '//me%40acme.example@'),
      envOf(`http://127.0.0.1:${(endpoint.address() as any).port}/token`),
    );
    return { ...connected, requests };
  }
  const client = (more: object) => (url: string) => ({
    SMTP_OAUTH_TOKEN_URL: url,
    SMTP_OAUTH_CLIENT_ID: 'id',
    SMTP_OAUTH_CLIENT_SECRET: 'secret',
    ...more,
  });

  test('client credentials get one token for all connections', async () => {
    const { smtp, mailer, requests } = await setUp(client({ SMTP_OAUTH_SCOPE: 'mail/.default' }));
    await Promise.all([1, 2, 3].map(() => mailer.send(MAIL)));
    expect(smtp.messages).toHaveLength(3);
    expect(requests).toEqual([
      { grant_type: 'client_credentials', client_id: 'id', client_secret: 'secret', scope: 'mail/.default' },
    ]);
  });

  test('a refused token is renewed, with the newest refresh token', async () => {
    const { mailer, requests } = await setUp(client({ SMTP_OAUTH_REFRESH_TOKEN: 'r0' }), 2);
    await mailer.send(MAIL);
    expect(requests.map((form) => form.refresh_token)).toEqual(['r0', 'r1']);
  });

  test("a service account signs for the URL's user", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'porchlight-key-'));
    toClose.push({ close: () => rmSync(folder, { recursive: true }) });
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const { mailer, requests } = await setUp((token_uri) => {
      const private_key = privateKey.export({ type: 'pkcs8', format: 'pem' });
      writeFileSync(
        join(folder, 'key.json'),
        JSON.stringify({ client_email: 'robot', private_key, token_uri }),
      );
      return { SMTP_OAUTH_KEY_FILE: join(folder, 'key.json') };
    });
    await mailer.send(MAIL);
    const claims = JSON.parse(Buffer.from(requests[0].assertion.split('.')[1], 'base64url').toString());
    expect(claims).toMatchObject({ iss: 'robot', sub: 'me@acme.example' });
  });

  test('a refused client keeps the mail, and the error names the cause', async () => {
    const { mailer } = await setUp(client({ SMTP_OAUTH_CLIENT_SECRET: 'wrong' }));
    await expectRetryable(mailer.send(MAIL), /invalid_client.*SMTP_OAUTH/);
  });
});
