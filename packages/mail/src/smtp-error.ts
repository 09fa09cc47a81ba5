import type { NodemailerError } from 'nodemailer';
import { ChannelFault, PermanentRefusal } from '#delivery';
import { describeError } from '#runtime';

const SIGN_IN_REQUIRED = 530;

// The enhanced status codes (RFC 3463) that blame the recipient's address or mailbox, or this one message.
// 5.1.7 and 5.1.8 blame the sender, and Microsoft 365 uses 5.2.0 and 5.2.2xx for the sender's mailbox.
const CODE_OF_ONE_MAIL = /^5\.(1\.([0-6]|10)|2\.[1-3]|3\.4|4\.[14]|6\.\d+)$/;

// Amazon SES, Exim and others send no enhanced code, and some servers send a misleading one.
const WORDS_OF_ALL_MAIL = new RegExp(
  [
    'relay(ing)? (\\w+ )?(denied|not |prohibited)|(not|unable to|cannot) (permitted to |allowed to )?relay',
    'not verified|unverified|not authori[sz]ed|authenticat|sender|from address|submission',
    '(sending|account|domain) (is |has been )?(paused|suspended|blocked)|(block|black|deny) ?list',
    '(sending|daily|hourly|monthly|rate) (\\w+ )?(limit|quota)|credits|configuration set',
  ].join('|'),
  'i',
);

/** Whether a 5xx answer refuses only this mail. When in doubt it does not, because then the mail is kept. */
function concernsOneMail({ responseCode, command, response = '' }: NodemailerError): boolean {
  if (responseCode === SIGN_IN_REQUIRED || (command !== 'RCPT TO' && command !== 'DATA')) return false;
  // Servers repeat the recipient's address, whose owner may have put any word in it.
  const text = response.replace(/\S+@\S+|https?:\S+/g, '');
  const code = /^5\d\d[ -]#?(5\.\d{1,3}\.\d{1,3})\b/.exec(response)?.[1] ?? '5.0.0';
  if (code === '5.1.1') return true;
  return !WORDS_OF_ALL_MAIL.test(text) && (code === '5.0.0' || CODE_OF_ONE_MAIL.test(code));
}

function adviceOn({ code, responseCode, command, message }: NodemailerError): string | undefined {
  if (code === 'EOAUTH2' || command === 'AUTH XOAUTH2')
    return 'check the SMTP_OAUTH settings and the user in SMTP_URL';
  if (code === 'EAUTH' || responseCode === SIGN_IN_REQUIRED) return 'check the user and password in SMTP_URL';
  if (command === 'MAIL FROM' && (responseCode ?? 0) >= 500)
    return 'check the sender in PORCHLIGHT_MAIL_FROM';
  if (/concurrent connections|too many connections/i.test(message)) return 'lower SMTP_CONNECTIONS';
  if (/(sending|submission) rate|rate limit/i.test(message)) return 'set or lower SMTP_MAILS_PER_MINUTE';
  if (/certificate/i.test(message)) {
    return 'name its CA in NODE_EXTRA_CA_CERTS or, for a relay on your own network, add ?tls.rejectUnauthorized=false to SMTP_URL';
  }
  if (/wrong version number/i.test(message))
    return 'this port does not start with TLS, so use smtp:// in SMTP_URL';
  return undefined;
}

/** Turns nodemailer's error into one that says whether to try again, and what to mend. */
export function classifySmtpError(cause: unknown): Error {
  const error = cause as NodemailerError;
  const what = `SMTP: ${describeError(error).replace(/\s+/g, ' ').trim()}`;
  const isRefusal = (error.responseCode ?? 0) >= 500;
  if (isRefusal && concernsOneMail(error)) return new PermanentRefusal(what, { cause });
  const advice = adviceOn(error);
  const Fault = isRefusal || error.command === 'AUTH XOAUTH2' ? ChannelFault : Error;
  return new Fault(advice === undefined ? what : `${what}; ${advice}`, { cause });
}
