// The numbers behind who gets a mail. They are read each time they are used, so an evaluation can change them.
import { DAY_MS } from '../time.js';

/** How many ambiguous logins are mailed. See risk/mail-budget.ts. Shares are of the site's successful logins. */
export const MAIL_BUDGET = {
  /** Up to this share, every new network is mailed. It leaves room for takeovers, which are among them. */
  unlimitedShare: 0.015,
  /** Beyond it, new networks get this share. */
  networksShare: 0.01,
  /** A new prefix counts only if it, and all that is more suspicious, makes up no more than this share. */
  prefixesShare: 0.009,
  /** This part of the new networks, the most suspicious, is mailed whatever the budget. */
  alwaysMailedPart: 0.1,
  /** With fewer logins, the shares cannot be measured. */
  minLogins: 1000,
  /** The counts are halved at this many logins. That is soon, as the shares fall quickly while histories grow. */
  halvedAtLogins: 8000,
};

export const MAIL = {
  /** An intruder who keeps coming back is worth one mail in this time. */
  repeatAfterMs: DAY_MS,
  /** So many unfamiliar failures are worth a summary. An owner who forgot her password gives up sooner. */
  summaryFailures: 10,
  summaryEveryMs: DAY_MS,
};
