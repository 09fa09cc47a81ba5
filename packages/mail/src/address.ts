import { isIP } from 'node:net';
import addressparser from 'nodemailer/lib/addressparser';
import { isEmail } from '#events';
import type { Settings } from '#runtime';

export interface Sender {
  name: string;
  address: string;
}

export function parseSender(text: string): Sender {
  const [{ name, address } = { name: '', address: text }] = addressparser(text, { flatten: true });
  return { name, address };
}

/** Most providers take mail only from the address that signed in, so that is the best guess. */
export function defaultSender({ PORCHLIGHT_MAIL_FROM, SMTP_URL, PORCHLIGHT_PUBLIC_URL }: Settings): Sender {
  if (PORCHLIGHT_MAIL_FROM !== undefined) return parseSender(PORCHLIGHT_MAIL_FROM);
  const user =
    SMTP_URL === undefined ? '' : new URL(SMTP_URL).username.replace(/%40/g, '@').replace(/%2b/gi, '+');
  if (isEmail(user)) return { name: '', address: user };
  const host = PORCHLIGHT_PUBLIC_URL === undefined ? '' : new URL(PORCHLIGHT_PUBLIC_URL).hostname;
  return {
    name: '',
    address: `no-reply@${host.includes('.') && !isIP(host) ? host : 'porchlight.localhost'}`,
  };
}
