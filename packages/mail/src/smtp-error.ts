import type { NodemailerError } from 'nodemailer';
import { PermanentRefusal } from '#delivery';
import { describeError } from '#runtime';

const SIGN_IN_REQUIRED = 530;

/** Only a refusal of this recipient or this message is final. The rest would hit all mail, and can be mended. */
function isFinal({ responseCode = 0, command }: NodemailerError): boolean {
  return (
    responseCode >= 500 && responseCode !== SIGN_IN_REQUIRED && (command === 'RCPT TO' || command === 'DATA')
  );
}

function adviceOn({ code, responseCode, command, message }: NodemailerError): string | undefined {
  if (code === 'EAUTH' || responseCode === SIGN_IN_REQUIRED) return 'check the user and password in SMTP_URL';
  if (command === 'MAIL FROM' && (responseCode ?? 0) >= 500)
    return 'check the sender in PORCHLIGHT_MAIL_FROM';
  if (/certificate/i.test(message)) {
    return 'name its CA in NODE_EXTRA_CA_CERTS or, for a relay on your own network, add ?tls.rejectUnauthorized=false to SMTP_URL';
  }
  if (/wrong version number/i.test(message))
    return 'this port does not start with TLS, so use smtp:// in SMTP_URL';
  return undefined;
}

/** Turns nodemailer's error into one that says whether to try again, and what to mend. */
export function judgeSmtpError(cause: unknown): Error {
  const error = cause as NodemailerError;
  const what = `SMTP: ${describeError(error).replace(/\s+/g, ' ').trim()}`;
  if (isFinal(error)) return new PermanentRefusal(what, { cause });
  const advice = adviceOn(error);
  return new Error(advice === undefined ? what : `${what}; ${advice}`, { cause });
}
