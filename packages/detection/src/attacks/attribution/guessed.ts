import type { Campaign } from '../campaigns/campaign.js';
import type { Step } from '../campaigns/membership.js';

const MOST_GUESSED = 100;

/** Lists the account that a failure guesses at, once. A spray piles up on every account, and lists none. */
export function listGuessed(
  { signal: { guessed: account, target }, findings }: Step,
  campaign: Campaign,
): void {
  if (account === undefined || target === undefined || campaign.dismissed || campaign.targets.length === 0)
    return;
  const guessed = (campaign.guessed ??= []);
  if (guessed.length >= MOST_GUESSED || guessed.includes(target)) return;
  guessed.push(target);
  findings.push({ kind: 'guessed', incidentId: campaign.id, account });
}
