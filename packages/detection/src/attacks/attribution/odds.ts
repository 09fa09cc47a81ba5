import { ATTRIBUTION } from '../../parameters/attacks.js';
import { countOf, type Counts } from '../../stats/counts.js';
import { type Campaign, isDuring, networkNameOf } from '../campaigns/campaign.js';
import type { Signal } from '../signal.js';
import { successesPerMs } from '../site/baseline.js';
import { shareOf } from '../site/population.js';
import type { SiteState } from '../site/state.js';

/** How much commoner a trait is in the campaign than among the site's users. */
function lift(
  { attempts }: Campaign,
  inCampaign: Counts,
  name: string | undefined,
  usualShare: number,
): number {
  if (name === undefined) return 1;
  // Good and Turing: the more kinds a campaign has shown just once, the likelier one that it has not shown yet.
  const repeated = Object.values(inCampaign.of).reduce((sum, count) => (count > 1 ? sum + count : sum), 0);
  const unseenShare = Math.max(1, attempts - repeated) / (attempts + 1);
  return countOf(inCampaign, name) / (attempts + 1) / usualShare + unseenShare;
}

/**
 * When each attempt has its own address, the attacker's successes share no source with his failures. They are told
 * from owners' unusual logins by the odds: how many like this the attack should yield, against how many owners do.
 */
export function isLikelyAttacker(
  { population, baseline }: SiteState,
  campaign: Campaign,
  signal: Signal,
): boolean {
  if (!isDuring(campaign, signal.timeMs)) return false;
  const { successRate, unseenShare, maxLift, minOdds } = ATTRIBUTION;
  const usual = (counts: Counts, name: string | undefined): number => shareOf(population, counts, name);
  const attackers = successRate * (countOf(campaign.fits, signal.fit) + unseenShare * campaign.attempts);
  const successes = Math.max(
    campaign.successes,
    successesPerMs(baseline) * (campaign.lastMs - campaign.firstMs),
    1,
  );
  const owners = usual(population.fits, signal.fit) * successes;
  const network = lift(
    campaign,
    campaign.networks,
    networkNameOf(signal),
    usual(population.networks, signal.asn?.toString()),
  );
  const family = lift(campaign, campaign.families, signal.family, usual(population.families, signal.family));
  return (
    (attackers / owners) * Math.min(maxLift.network, network) * Math.min(maxLift.userAgent, family) >= minOdds
  );
}
