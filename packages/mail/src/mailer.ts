import { createTransport } from 'nodemailer';
import { PermanentRefusal } from '#delivery';
import { isEmail } from '#events';
import { OperatorError, type Settings } from '#runtime';
import { defaultSender, type Sender } from './address.js';
import { judgeSmtpError } from './smtp-error.js';

export interface Mail {
  to: string;
  subject: string;
  text: string;
  html?: string;
  /** Becomes the Message-ID, so that a mailbox can drop a repeat. */
  id?: string;
  /** The default sender fills in what is left out. */
  from?: Partial<Sender>;
}

export interface Mailer {
  /** Connects and signs in, without sending. */
  verify(): Promise<void>;
  /** Throws `PermanentRefusal` if trying again cannot help. */
  send(mail: Mail): Promise<void>;
  close(): void;
}

export const SMTP_CONNECTIONS = 8;
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])$/;
const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 20_000;
const SEND_TIMEOUT_MS = 25_000;

export function createMailer(settings: Settings): Mailer {
  if (settings.SMTP_URL === undefined) throw new OperatorError('SMTP_URL is not set');
  const sender = defaultSender(settings);
  // Options in the URL's query win over these.
  const transport = createTransport({
    url: settings.SMTP_URL,
    // A relay on this machine usually has a self-signed certificate, and nobody can get in between.
    ...(LOOPBACK.test(new URL(settings.SMTP_URL).hostname) && { tls: { rejectUnauthorized: false } }),
    pool: true,
    maxConnections: SMTP_CONNECTIONS,
    // Retries belong to the delivery queue, which backs off and shows them.
    maxRequeues: 1,
    dnsTimeout: CONNECT_TIMEOUT_MS,
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: SILENCE_TIMEOUT_MS,
    disableFileAccess: true,
    disableUrlAccess: true,
    // Mail clients show attached images, but not data: URLs.
    attachDataUrls: true,
  });
  const fail = (error: unknown): never => {
    throw judgeSmtpError(error);
  };

  return {
    async verify() {
      await transport.verify().catch(fail);
    },
    async send({ to, id, from: given, subject, text, html }) {
      // nodemailer would read a list, a group or a display name out of anything looser.
      if (!isEmail(to)) throw new PermanentRefusal('the recipient is not exactly one email address');
      const from = { ...sender, ...given };
      await transport
        .sendMail({
          from,
          to: { name: '', address: to },
          subject,
          text,
          html,
          messageId: id && `<${id}@${from.address.split('@').at(-1) ?? ''}>`,
          // Keeps out-of-office replies away (RFC 3834).
          headers: { 'Auto-Submitted': 'auto-generated', 'X-Auto-Response-Suppress': 'All' },
          signal: AbortSignal.timeout(SEND_TIMEOUT_MS),
        })
        .catch(fail);
    },
    close: () => transport.close(),
  };
}
