import { pushCapped } from '../../stats/capped.js';
import type { Finding } from '../incident.js';
import { isActionable, type Signal } from '../signal.js';
import { successesPerMs } from '../site/baseline.js';
import { type Campaign, isDuring, networkNameOf } from '../campaigns/campaign.js';
import { countOf, type Counts } from '../../stats/counts.js';
import { shareOf } from '../site/population.js';
import type { SiteState } from '../site/state.js';
import { HOSTILE_GUESSES, isTelling, type SourceState, strangersOf } from '../source.js';

const MOST_ENTERED = 200;
/** Of leaked passwords tried on accounts that exist, a few in a hundred work. */
const HIT_RATE = 0.04;
const LEAST_ODDS = 1.5;
const SHARED_FROM_SUCCESSES = 3;

export function enter(campaign: Campaign, { entry, target }: Signal, findings: Finding[]): void {
  if (!entry || target === undefined || campaign.dismissed || campaign.entered.includes(target)) return;
  pushCapped(campaign.entered, target, MOST_ENTERED);
  campaign.enteredCount += 1;
  findings.push({ kind: 'entered', incidentId: campaign.id, ...entry, historic: campaign.historic });
}

/** Whether an unusual success from one of a campaign's addresses is its work. Honest people may share the address. */
export function isHitFrom(campaign: Campaign, source: SourceState, { target, fit, known }: Signal): boolean {
  const hasGuessed = source.tries.some((old) => old.target === target && old.failures >= HOSTILE_GUESSES);
  if (hasGuessed || campaign.targets.includes(target ?? -1)) return true;
  return campaign.broad && (source.honest < SHARED_FROM_SUCCESSES || (known === true && isTelling({ fit })));
}

/** Whether a success during a site-wide campaign comes from an address that also fails on other accounts. */
export const sharesAttackAddress = (campaign: Campaign, source: SourceState, signal: Signal): boolean =>
  isActionable(signal) &&
  signal.via !== 'carrier' &&
  source.honest <= 1 &&
  isDuring(campaign, signal.timeMs) &&
  strangersOf(source).some(
    (old) =>
      old.target !== signal.target && isDuring(campaign, old.timeMs) && (isTelling(old) || isTelling(signal)),
  );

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
  return Math.min(20, countOf(inCampaign, name) / (attempts + 1) / usualShare + unseenShare);
}

/**
 * In an attack with one try an address, a hit shares no address with the failures. It is told from an owner's
 * unusual login by the odds: how many hits like it the attack should yield, against how many such owners come.
 */
export function isLikelyHit(
  { population, baseline }: SiteState,
  campaign: Campaign,
  signal: Signal,
): boolean {
  if (!isDuring(campaign, signal.timeMs)) return false;
  const usual = (counts: Counts, name: string | undefined): number => shareOf(population, counts, name);
  const hits = HIT_RATE * (countOf(campaign.fits, signal.fit) + 0.05 * campaign.attempts);
  const successes = Math.max(
    campaign.successes,
    successesPerMs(baseline) * (campaign.lastMs - campaign.firstMs),
    1,
  );
  const owners = usual(population.fits, signal.fit) * successes;
  // Fit already holds most of what a network tells, so a common one may count against a hit but little for it.
  const network = lift(
    campaign,
    campaign.networks,
    networkNameOf(signal),
    usual(population.networks, signal.asn?.toString()),
  );
  const family = lift(campaign, campaign.families, signal.family, usual(population.families, signal.family));
  return (hits / owners) * Math.min(3, network) * family >= LEAST_ODDS;
}
