import { EventEmitter, once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export interface ReceivedMail {
  /** The envelope's recipients. */
  to: string[];
  from: { name: string; address: string };
  subject: string;
  text: string;
  html: string;
  messageId: string;
  /** The URLs of the text part, in order. The first is the mail's main link. */
  links: string[];
  headers: Map<string, unknown>;
  attachments: { contentType: string; cid?: string }[];
  receivedAtMs: number;
}

/** What to do to one mail: answer with a code, hang up, or never answer. By default, after its data. */
export interface Fault {
  at?: 'sender' | 'recipient' | 'data';
  reply: number | 'drop' | 'stall';
  text?: string;
}

export interface SmtpOptions {
  port?: number;
  /** Demands this sign-in. The `url` includes it. */
  auth?: { user: string; pass: string };
  /** Demands OAuth, with a token that this accepts. */
  acceptsToken?: (token: string, user: string) => boolean;
  hideSmtpUtf8?: boolean;
  /** Offers STARTTLS, with a self-signed certificate. */
  startTls?: boolean;
}

export type TestSmtp = Awaited<ReturnType<typeof startSmtp>>;

async function read(stream, session): Promise<ReceivedMail> {
  const mail = await simpleParser(stream, { skipImageLinks: true, skipTextToHtml: true });
  return {
    to: session.envelope.rcptTo.map(({ address }) => address),
    from: mail.from?.value[0],
    subject: mail.subject ?? '',
    text: mail.text ?? '',
    html: mail.html || '',
    messageId: mail.messageId,
    links: mail.text?.match(/https?:\/\/\S+/g) ?? [],
    headers: mail.headers,
    attachments: mail.attachments,
    receivedAtMs: Date.now(),
  };
}

/** A real SMTP server on a free port of the loopback interface. */
export async function startSmtp({
  port = 0,
  auth,
  acceptsToken,
  hideSmtpUtf8,
  startTls = false,
}: SmtpOptions = {}) {
  const messages: ReceivedMail[] = [];
  const failed: ReceivedMail[] = [];
  const faults: Fault[] = [];
  let mostConnections = 0;
  const arrivals = new EventEmitter().setMaxListeners(0);

  function misbehave(stage: Fault['at'], session, done: (error?: Error) => void): boolean {
    if (faults.length === 0 || (faults[0].at ?? 'data') !== stage) return false;
    const { reply, text = 'Refused as scripted' } = faults.shift()!;
    if (reply === 'drop') [...server.connections].find(({ id }) => id === session.id)?.close();
    else if (reply !== 'stall') done(Object.assign(new Error(text), { responseCode: reply }));
    return true;
  }

  const server = new SMTPServer({
    disabledCommands: [...(startTls ? [] : ['STARTTLS']), ...(auth || acceptsToken ? [] : ['AUTH'])],
    authMethods: acceptsToken ? ['XOAUTH2'] : ['PLAIN', 'LOGIN'],
    hideSMTPUTF8: hideSmtpUtf8,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    logger: false,
    onConnect(_session, done) {
      mostConnections = Math.max(mostConnections, server.connections.size);
      done();
    },
    onAuth({ username, password, accessToken }, _session, done) {
      if (acceptsToken) {
        const refusal = { data: { status: '401', schemes: 'bearer' } };
        done(null, acceptsToken(accessToken, username) ? { user: username } : refusal);
      } else if (username === auth?.user && password === auth?.pass) done(null, { user: username });
      else done(new Error('Wrong user or password'));
    },
    onMailFrom: (_address, session, done) => misbehave('sender', session, done) || done(),
    onRcptTo: (_address, session, done) => misbehave('recipient', session, done) || done(),
    onData(stream, session, done) {
      read(stream, session).then((mail) => {
        if (misbehave('data', session, done)) return failed.push(mail);
        messages.push(mail);
        arrivals.emit('mail');
        done();
      }, done);
    },
  });
  // Clients that hang up are part of the tests.
  server.on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const boundPort: number = server.server.address().port;
  const signIn = auth ? `${encodeURIComponent(auth.user)}:${encodeURIComponent(auth.pass)}@` : '';

  return {
    url: `smtp://${signIn}127.0.0.1:${boundPort}`,
    port: boundPort,
    messages,
    mostConnections: () => mostConnections,
    /** Mails that were read to their end and then met a fault. */
    failed,
    /** Each fault hits one mail, in this order. */
    failNext: (...next: Fault[]) => void faults.push(...next),
    /** The first accepted mail that matches, whether it has arrived or is yet to. */
    async waitFor(matches: (mail: ReceivedMail) => unknown = () => true, timeoutMs = 20_000) {
      const signal = AbortSignal.timeout(timeoutMs);
      while (!messages.some(matches)) {
        await once(arrivals, 'mail', { signal }).catch(() => {
          const seen = messages.slice(-10).map(({ to, subject }) => `${to}: ${subject}`);
          throw new Error(`No matching mail in ${timeoutMs} ms. The last were: ${JSON.stringify(seen)}`);
        });
      }
      return messages.find(matches)!;
    },
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
