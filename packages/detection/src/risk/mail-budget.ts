// On some sites users roam so much that a mail for each ambiguous login would be a nuisance.
// The site counts them by rank, and only the most suspicious are mailed.
//
// Two rules read these counts, so the budget is part of the score and not of the policy. How rare such a login is on
// this site is evidence, which must also move `verify`. And a mail follows from the risk alone: a policy that dropped
// it afterwards would show operators a risk above their threshold with no mail, and leave them no setting to get one.
import { MAIL_BUDGET } from '../parameters/policy.js';
import { rounded } from '../stats/decay.js';
import { FIRST_PREFIX_RANK, RANKS } from './ambiguity.js';

/** A site's recent successful logins, and the ambiguous ones among them. */
export interface MailBudget {
  logins: number;
  byRank: number[];
}

export const newMailBudget = (): MailBudget => ({ logins: 0, byRank: new Array<number>(RANKS).fill(0) });

export function addToMailBudget(budget: MailBudget, rank: number | undefined): void {
  if (rank !== undefined) budget.byRank[rank] = (budget.byRank[rank] ?? 0) + 1;
  budget.logins += 1;
  if (budget.logins < MAIL_BUDGET.halvedAtLogins) return;
  budget.logins /= 2;
  budget.byRank = budget.byRank.map((count) => rounded(count / 2));
}

const countRanks = ({ byRank }: MailBudget, from: number, to: number): number =>
  byRank.slice(from, to + 1).reduce((total, count) => total + count, 0);

/** Whether an ambiguous login on a new network is one too many for a mail. */
export function isOverBudget(budget: MailBudget | undefined, rank = 0): boolean {
  if (rank === 0 || rank >= FIRST_PREFIX_RANK || !budget || budget.logins < MAIL_BUDGET.minLogins)
    return false;
  const lastRank = FIRST_PREFIX_RANK - 1;
  return (
    countRanks(budget, 0, lastRank) > MAIL_BUDGET.unlimitedShare * budget.logins &&
    countRanks(budget, 0, rank) > MAIL_BUDGET.networksShare * budget.logins &&
    countRanks(budget, 1, rank) > MAIL_BUDGET.alwaysMailedPart * countRanks(budget, 1, lastRank)
  );
}

/** Providers renumber lines all the time. A new prefix is evidence only where few of the site's logins are as odd. */
export const isRareMove = (budget: MailBudget | undefined, rank = 0): boolean =>
  rank >= FIRST_PREFIX_RANK &&
  budget !== undefined &&
  budget.logins >= MAIL_BUDGET.minLogins &&
  countRanks(budget, 0, rank) <= MAIL_BUDGET.prefixesShare * budget.logins;
