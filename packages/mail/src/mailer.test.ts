import { PermanentRefusal } from '#delivery';
import { readSettings } from '#runtime';
import { type SmtpOptions, startSmtp } from '../../../test/support/smtp.js';
import { defaultSender } from './address.js';
import { createMailer } from './mailer.js';

const MAIL = { to: 'ada@example.com', subject: 'Hello', text: 'Hello', id: 'the-id' };
const toClose: { close(): unknown }[] = [];
afterEach(() => Promise.all(toClose.splice(0).map((thing) => thing.close())));

async function connect(options: SmtpOptions = {}, editUrl = (url: string) => url) {
  const smtp = await startSmtp(options);
  const mailer = createMailer(
    readSettings({ SMTP_URL: editUrl(smtp.url), PORCHLIGHT_MAIL_FROM: 'Acme <security@acme.example>' }),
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
