import { setTimeout as delay } from 'node:timers/promises';
import { createTransport } from 'nodemailer';
import { ChannelFault, PermanentRefusal } from '#delivery';
import { isEmail } from '#events';
import type { Settings } from '#runtime';
import { defaultSender, type Sender } from './address.js';
import { classifySmtpError } from './smtp-error.js';
import { smtpOptions } from './smtp-options.js';
import { needsSmtpUtf8, offersSmtpUtf8 } from './smtputf8.js';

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
  /** How many mails to hand over at once to keep it busy. */
  readonly concurrency: number;
  /** Connects and signs in, without sending. */
  verify(): Promise<void>;
  /** Throws `PermanentRefusal` if trying again cannot help, and `ChannelFault` if the server refuses all mail. */
  send(mail: Mail): Promise<void>;
  close(): void;
}

const SEND_TIMEOUT_MS = 25_000;

/** Spaces calls evenly. nodemailer's own limit would let a mail time out while it waits. */
function createPacer(perMinute: number): () => Promise<void> {
  let nextAtMs = 0;
  return async () => {
    const waitMs = Math.max(0, nextAtMs - performance.now());
    nextAtMs = performance.now() + waitMs + 60_000 / perMinute;
    if (waitMs >= 1) await delay(waitMs);
  };
}

function fail(error: unknown): never {
  throw classifySmtpError(error);
}

export function createMailer(settings: Settings): Mailer {
  const { SMTP_CONNECTIONS: connections, SMTP_MAILS_PER_MINUTE: perMinute = Infinity } = settings;
  const options = smtpOptions(settings);
  const sender = defaultSender(settings);
  const takeTurn = createPacer(perMinute);
  const transport = createTransport({
    ...options,
    pool: true,
    maxConnections: connections,
    // Retries belong to the delivery queue, which backs off and shows them.
    maxRequeues: 1,
    disableFileAccess: true,
    disableUrlAccess: true,
    // Mail clients show attached images, but not data: URLs.
    attachDataUrls: true,
  });

  let hasSmtpUtf8 = false;
  async function checkAddresses(from: string, to: string): Promise<void> {
    // nodemailer would read a list, a group or a display name out of anything looser.
    if (!isEmail(to)) throw new PermanentRefusal('the recipient is not exactly one email address');
    if (!needsSmtpUtf8(from) && !needsSmtpUtf8(to)) return;
    hasSmtpUtf8 ||= await offersSmtpUtf8(options).catch(fail);
    if (hasSmtpUtf8) return;
    const lack = 'has letters outside ASCII before the @, and the mail server does not offer SMTPUTF8';
    throw needsSmtpUtf8(from)
      ? new ChannelFault(`the sender in PORCHLIGHT_MAIL_FROM ${lack}`)
      : new PermanentRefusal(`the recipient's address ${lack}`);
  }

  return {
    // More than there are connections, so that none stands idle while the queue is read and written.
    concurrency: Math.min(3 * connections, Math.ceil(perMinute / 30)),
    async verify() {
      await transport.verify().catch(fail);
    },
    async send({ to, id, from: given, subject, text, html }) {
      const from = { ...sender, ...given };
      await checkAddresses(from.address, to);
      await takeTurn();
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

const shared = new WeakMap<Settings, Mailer>();

/** The one mailer of a process's channels, since the server's limits count them together. None without `SMTP_URL`. */
export function sharedMailer(settings: Settings): Mailer | undefined {
  if (settings.SMTP_URL !== undefined && !shared.has(settings)) shared.set(settings, createMailer(settings));
  return shared.get(settings);
}
