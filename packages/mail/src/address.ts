import { isIP } from 'node:net';
import addressparser from 'nodemailer/lib/addressparser';
import type { Settings } from '#runtime';

export interface Sender {
  name: string;
  address: string;
}

const MAX_ADDRESS_LENGTH = 254;
const ADDRESS = /^[^\s\p{C}@<>()[\],;:\\"]+@[^\s\p{C}@<>()[\],;:\\"]+$/u;

/** nodemailer would read a list, a group or a display name out of anything looser. */
export const isOneAddress = (text: string): boolean =>
  text.length <= MAX_ADDRESS_LENGTH && ADDRESS.test(text);

export function parseSender(text: string): Sender {
  const [{ name, address } = { name: '', address: text }] = addressparser(text, { flatten: true });
  return { name, address };
}

/** Most providers take mail only from the address that signed in, so that is the best guess. */
export function defaultSender({ PORCHLIGHT_MAIL_FROM, SMTP_URL, PORCHLIGHT_PUBLIC_URL }: Settings): Sender {
  if (PORCHLIGHT_MAIL_FROM !== undefined) return parseSender(PORCHLIGHT_MAIL_FROM);
  const user =
    SMTP_URL === undefined ? '' : new URL(SMTP_URL).username.replace(/%40/g, '@').replace(/%2b/gi, '+');
  if (isOneAddress(user)) return { name: '', address: user };
  const host = PORCHLIGHT_PUBLIC_URL === undefined ? '' : new URL(PORCHLIGHT_PUBLIC_URL).hostname;
  return {
    name: '',
    address: `no-reply@${host.includes('.') && !isIP(host) ? host : 'porchlight.localhost'}`,
  };
}
