// When each attempt has its own address, the attacker's successes share no source with anything else he does.
// They are told from owners' unusual logins by the odds: how many like this are his, against how many are theirs.
import { mayBeSitesDoing } from '../../health/distrust.js';
import { ATTRIBUTION, POPULATION } from '../../parameters/attacks.js';
import { countOf, type Counts, unseenShare } from '../../stats/counts.js';
import { type Campaign, isDuring, networkNameOf } from '../campaigns/campaign.js';
import { hasKindOfNetwork } from '../campaigns/likeness.js';
import type { Signal } from '../signal.js';
import { successesPerMs } from '../site/baseline.js';
import { countOfAll, countOfKind } from '../site/kinds.js';
import { type Population, shareOf } from '../site/population.js';
import type { SiteState } from '../site/state.js';
import { COLUMN, sumBetween } from '../site/traffic.js';

/** How much commoner a trait is in the campaign than among the site's users. */
function lift(
  { attempts }: Campaign,
  inCampaign: Counts,
  name: string | undefined,
  usualShare: number,
): number {
  if (name === undefined) return 1;
  const ratio = countOf(inCampaign, name) / (attempts + 1) / usualShare + unseenShare(inCampaign, attempts);
  return ratio < ATTRIBUTION.minLift ? Math.min(1, ratio) : ratio;
}

const shareOfKind = ({ kinds }: Population, signal: Signal): number =>
  (countOfKind(kinds, signal) + 1) / (countOfAll(kinds) + POPULATION.priorLogins);

/** How many successes the site would have had during the campaign, at the rate that it had around this time. */
function successesAround({ baseline, traffic }: SiteState, campaign: Campaign, timeMs: number): number {
  const { recentMs } = ATTRIBUTION;
  const spanMs = campaign.lastMs - campaign.firstMs;
  const overall = Math.max(campaign.successes, successesPerMs(baseline) * spanMs, 1);
  if (spanMs < recentMs || (traffic.coarse[0]?.[0] ?? Infinity) > timeMs - recentMs) return overall;
  return (sumBetween(traffic, timeMs - recentMs, timeMs, COLUMN.successes) * spanMs) / recentMs;
}

/** The campaign's failures show what its successes are like, and its rate of success how many there are. */
function oddsFromFailures(site: SiteState, campaign: Campaign, signal: Signal): number {
  const { population } = site;
  const { successRate, priorAttempts, unseenKindShare, maxLift } = ATTRIBUTION;
  const usual = (counts: Counts, name: string | undefined): number => shareOf(population, counts, name);
  const seenRate =
    (campaign.compromisedCount + successRate * priorAttempts) / (countOfAll(campaign.kinds) + priorAttempts);
  const unseen = signal.fit === 'own' ? 0 : unseenKindShare * campaign.attempts;
  const attackers = Math.max(successRate, seenRate) * (countOfKind(campaign.kinds, signal) + unseen);
  const owners = shareOfKind(population, signal) * successesAround(site, campaign, signal.timeMs);
  const network = lift(
    campaign,
    campaign.networks,
    networkNameOf(signal),
    usual(population.networks, signal.asn?.toString()),
  );
  const family = lift(campaign, campaign.families, signal.family, usual(population.families, signal.family));
  return (attackers / owners) * Math.min(maxLift.network, network) * Math.min(maxLift.userAgent, family);
}

/** In a campaign of successes, whatever exceeds the usual number of a kind is the attacker's. */
function oddsFromExcess(
  { population }: SiteState,
  { seenKinds, familiarSuccesses = 0 }: Campaign,
  signal: Signal,
): number {
  if (!seenKinds) return 0;
  const owners = shareOfKind(population, signal) * familiarSuccesses;
  // One login is taken off, so that it is never its own evidence.
  return (countOfKind(seenKinds, signal) - 1 - owners) / Math.max(owners, ATTRIBUTION.minOwners);
}

export function isLikelyAttacker(site: SiteState, campaign: Campaign, signal: Signal): boolean {
  const { timeMs, distrusted, knownDevice } = signal;
  if (timeMs < campaign.firstMs || !isDuring(campaign, timeMs)) return false;
  // Without its address, or with a field missing on a known device, the odds cannot tell an owner from anyone else.
  if (distrusted && (knownDevice || distrusted.includes('ip'))) return false;
  if (site.health && mayBeSitesDoing(site.health, signal)) return false;
  if (oddsFromExcess(site, campaign, signal) >= ATTRIBUTION.minExcessOdds) return true;
  if (campaign.kind !== 'failures' || !hasKindOfNetwork(campaign, signal)) return false;
  const minOdds = knownDevice ? ATTRIBUTION.minOddsOnKnownDevice : ATTRIBUTION.minOdds;
  return oddsFromFailures(site, campaign, signal) >= minOdds;
}
