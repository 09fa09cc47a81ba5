import type { Campaign } from '../campaigns/campaign.js';
import type { Observation } from '../observation.js';

const MAX_GUESSED = 100;

/** Lists the account that a failure guesses at, once. A spray has no targets of its own, and lists none. */
export function listGuessed(
  { signal: { guessed: account, target }, findings }: Observation,
  campaign: Campaign,
): void {
  if (account === undefined || target === undefined || campaign.dismissed || campaign.targets.length === 0)
    return;
  const guessed = (campaign.guessed ??= []);
  if (guessed.length >= MAX_GUESSED || guessed.includes(target)) return;
  guessed.push(target);
  findings.push({ kind: 'guessed', incidentId: campaign.id, account });
}
