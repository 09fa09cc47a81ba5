import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import type { Stoppable } from '#runtime';

export interface Mail {
  id: string;
  from: string;
  to: string;
  subject: string;
  text: string;
  html: string;
  receivedAt: Date;
}

export interface Mailbox extends Stoppable {
  smtpUrl: string;
  /** Newest first. */
  mails: readonly Mail[];
  nextTo(address: string): Promise<Mail>;
}

const MAX_MAILS = 200;

/** A real SMTP server on loopback that keeps what it gets, and passes nothing on. */
export async function startMailbox(): Promise<Mailbox> {
  const mails: Mail[] = [];
  const arrivals = new EventEmitter();
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      simpleParser(stream).then(({ from, subject = '', text = '', html, textAsHtml = '' }) => {
        const to = envelope.rcptTo.map(({ address }) => address).join(', ');
        const mail = {
          id: randomUUID(),
          from: from?.text ?? '',
          to,
          subject,
          text,
          html: html || textAsHtml,
          receivedAt: new Date(),
        };
        mails.unshift(mail);
        mails.splice(MAX_MAILS);
        arrivals.emit(`to ${to}`, mail);
        done();
      }, done);
    },
  });
  // A sender that hangs up is the sender's problem.
  smtp.on('error', () => undefined);
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return {
    smtpUrl: `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`,
    mails,
    nextTo: async (address) => ((await once(arrivals, `to ${address}`)) as [Mail])[0],
    stop: () => new Promise((resolve) => smtp.close(resolve)),
  };
}
