import { parseConnectionUrl } from 'nodemailer/lib/shared';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import type { smtpOptions } from './smtp-options.js';

/** A domain can be written in ASCII, and nodemailer does so. The part before the @ cannot (RFC 6531). */
export const needsSmtpUtf8 = (address: string): boolean => /\P{ASCII}.*@/u.test(address);

/** nodemailer sends such an address to any server, and one without the extension may deliver it to somebody else. */
export function offersSmtpUtf8(options: ReturnType<typeof smtpOptions>): Promise<boolean> {
  const connection = new SMTPConnection({ ...options, ...parseConnectionUrl(options.url) });
  return new Promise<boolean>((resolve, reject) => {
    connection.on('error', reject).on('end', () => reject(new Error('Connection closed')));
    connection.connect((error) => {
      if (error) reject(error);
      else resolve(/^250[ -]SMTPUTF8\b/im.test(connection.lastServerResponse || ''));
    });
  }).finally(() => connection.close());
}
