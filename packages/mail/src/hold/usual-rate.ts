import type { MailVolume } from '#store';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;

export const BRAKE = {
  /** The short span catches a burst on a large site, and the long one a steady stream on a small site. */
  spansMs: [10 * MINUTE_MS, HOUR_MS, 6 * HOUR_MS],
  /** Fewer mails than this are not worth waking anyone for. */
  minMails: 50,
  /** Times the usual rate. A site's busiest hour is two to three times its average. */
  startFactor: 4,
  /** The brake lifts after an hour at no more than this many times the usual rate, give or take a few mails. */
  liftFactor: 2,
  liftSpanMs: HOUR_MS,
  liftSlackMails: 3,
  /** The usual rate is that of the week before the longest span. */
  learnMs: 7 * 24 * HOUR_MS,
  /** In its first days Porchlight meets most devices for the first time, so at least this share of logins is usual. */
  young: { forMs: 48 * HOUR_MS, mailsPerLogin: 0.1 },
  /** A rate below this says more about a lucky week than about the site. */
  minMailsPerLogin: 0.005,
  /** An incident explains the mail if it has tried at least this many accounts for each mail. */
  attackedAccountsPerMail: 0.5,
  /** An operator who releases the mail has judged it right, so the brake stays off while the new rate is learned. */
  overruledMs: 24 * HOUR_MS,
};

/**
 * How many low-risk mails a span should hold, going by the past. It takes the higher of the rate per login, so that
 * a sale is no surprise, and the rate per hour, in case the count of logins lags.
 */
export function expectedMails(
  past: MailVolume,
  pastEndMs: number,
  recent: MailVolume,
  spanMs: number,
): number {
  const pastMs = pastEndMs - (past.firstMs ?? pastEndMs);
  const floor = pastMs < BRAKE.young.forMs ? BRAKE.young.mailsPerLogin : BRAKE.minMailsPerLogin;
  const perLogin = Math.max(past.sent / Math.max(past.successes, 1), floor);
  return Math.max(perLogin * recent.successes, (past.sent / Math.max(pastMs, HOUR_MS)) * spanMs);
}
