// Decides whether a login looks like the work of a campaign that is already known.
import { CAMPAIGN } from '../../parameters/attacks.js';
import { countOf, type Counts, unseenShare } from '../../stats/counts.js';
import { fade } from '../../stats/decay.js';
import type { Observation } from '../observation.js';
import { isStrong } from '../signal.js';
import type { SiteState } from '../site/state.js';
import { type Attempt, type Campaign, marginMs, meanGapMs, networkNameOf, quietMs } from './campaign.js';

/** Whether a campaign has shown this trait, or so many different ones that one more is no surprise. */
export const mayHaveTrait = ({ attempts }: Campaign, counts: Counts, name: string | undefined): boolean =>
  name === undefined
    ? counts.size === 0
    : countOf(counts, name) > 0 || unseenShare(counts, attempts) >= CAMPAIGN.alike.variedFromShare;

/** Whether enough of a campaign's attempts come from this one's kind of network: servers, or all others. */
export const hasKindOfNetwork = ({ hosted, attempts }: Campaign, { via }: Attempt): boolean =>
  (via === 'hosting' ? hosted : attempts - hosted) >= CAMPAIGN.alike.minKindShare * attempts;

/**
 * Bots on home lines are all taken for one botnet. Rented servers are used by every scanner,
 * so they must also share a network or a user agent.
 */
export function resembles(campaign: Campaign, attempt: Attempt): boolean {
  if (countOf(campaign.sources, attempt.source) > 0) return true;
  if (!hasKindOfNetwork(campaign, attempt)) return false;
  return (
    attempt.via !== 'hosting' ||
    mayHaveTrait(campaign, campaign.families, attempt.family) ||
    countOf(campaign.networks, networkNameOf(attempt) ?? '') > 0
  );
}

/** Whether a failure is of the class that a site-wide campaign is made of. */
export const isOfSpreadClass = (campaign: Campaign, attempt: Attempt): boolean =>
  attempt.fit !== 'own' &&
  (campaign.spread === 'unfamiliar' || isStrong(attempt) || countOf(campaign.sources, attempt.source) > 0);

/** About how many harmless incidents the site has had in the last day. */
export const noiseAt = ({ noise }: SiteState, timeMs: number): number =>
  noise.count * fade(timeMs - noise.atMs, CAMPAIGN.noise.halfLifeMs);

export const isNoisy = (site: SiteState, timeMs: number): boolean =>
  noiseAt(site, timeMs) >= CAMPAIGN.noise.noisyFrom;

/**
 * Whether a new source follows a campaign closely enough to be part of it. The more often a site is scanned, the
 * closer that must be, or unrelated scans would add up to one large attack.
 */
export function followsClosely({ site, signal, source }: Observation, campaign: Campaign): boolean {
  if (!isNoisy(site, signal.timeMs)) return true;
  const beganMs = source.tries[0]?.timeMs ?? signal.timeMs;
  const maxPauseMs = Math.min(quietMs(campaign), campaign.minQuietMs) / noiseAt(site, signal.timeMs);
  return beganMs - campaign.confirmedMs <= Math.max(marginMs(campaign), maxPauseMs);
}

/** One source that is far faster than a whole site-wide campaign is not one of its many. */
export function outpaces({ source, signal }: Observation, campaign: Campaign): boolean {
  const [first] = source.tries;
  if (!first || source.tries.length < 2) return false;
  const gapMs = (signal.timeMs - first.timeMs) / (source.tries.length - 1);
  return gapMs * CAMPAIGN.alike.maxTimesFaster < meanGapMs(campaign);
}
