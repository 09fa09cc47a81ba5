// On some sites users roam so much that a mail for each ambiguous login would be a nuisance.
// The site counts them by rank, and only the most suspicious are mailed.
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

export function isWithinBudget(budget: MailBudget | undefined, rank: number): boolean {
  const isNewNetwork = rank < FIRST_PREFIX_RANK;
  if (!budget || budget.logins < MAIL_BUDGET.minLogins) return isNewNetwork;
  const { logins, byRank } = budget;
  const sum = (from: number, to: number): number =>
    byRank.slice(from, to + 1).reduce((total, count) => total + count, 0);
  if (!isNewNetwork) return sum(0, rank) <= MAIL_BUDGET.prefixesShare * logins;
  const lastNetworkRank = FIRST_PREFIX_RANK - 1;
  return (
    sum(0, lastNetworkRank) <= MAIL_BUDGET.unlimitedShare * logins ||
    sum(0, rank) <= MAIL_BUDGET.networksShare * logins ||
    sum(1, rank) <= MAIL_BUDGET.alwaysMailedPart * sum(1, lastNetworkRank)
  );
}
