// Finds the campaign that a login is part of, and adds sources and earlier failures to one.
import { SOURCE } from '../../parameters/attacks.js';
import { DAY_MS } from '../../time.js';
import { listSourceSuspects } from '../attribution/compromised.js';
import { listGuessed } from '../attribution/guessed.js';
import type { Observation } from '../observation.js';
import { isActionable, type Signal } from '../signal.js';
import { uncountFailure } from '../site/traffic.js';
import { markHostile } from '../source.js';
import {
  addAttempt,
  type Attempt,
  type Campaign,
  claimAttempt,
  covers,
  retractAttempts,
} from './campaign.js';
import { confirm } from './lifecycle.js';
import { followsClosely, outpaces, resembles } from './likeness.js';

export const findCampaign = (
  { site, signal }: Observation,
  test: (campaign: Campaign) => boolean,
): Campaign | undefined =>
  site.campaigns.find((campaign) => test(campaign) && covers(campaign, signal.timeMs));

/** The same, but never one that was marked false. */
export const findLiveCampaign = (
  observation: Observation,
  test: (campaign: Campaign) => boolean,
): Campaign | undefined => findCampaign(observation, (campaign) => !campaign.dismissed && test(campaign));

/** The campaign of failures on many accounts that this login's source may be one more source of. */
export const findRelatedCampaign = (observation: Observation): Campaign | undefined =>
  findLiveCampaign(
    observation,
    (campaign) =>
      campaign.broad &&
      campaign.kind === 'failures' &&
      resembles(campaign, observation.signal) &&
      (campaign.spread ? !outpaces(observation, campaign) : followsClosely(observation, campaign)),
  );

/** The campaign that shows in the whole site's failures. */
export const findSpreadCampaign = (observation: Observation): Campaign | undefined =>
  findLiveCampaign(observation, (campaign) => campaign.spread !== undefined);

/** The campaign that shows in the whole site's successes. */
export const findSuccessCampaign = (observation: Observation): Campaign | undefined =>
  findLiveCampaign(observation, (campaign) => campaign.seenKinds !== undefined);

/** The campaign of successes that has listed any of these logins' accounts. */
export const findCampaignOfLogins = (observation: Observation, logins: Signal[]): Campaign | undefined =>
  findLiveCampaign(
    observation,
    ({ kind, compromised }) =>
      kind === 'successes' && logins.some(({ target }) => compromised.includes(target ?? -1)),
  );

/** The campaign that guesses at this login's account. A name that is no account is any scanner's guess. */
export const campaignOfTarget = (observation: Observation): Campaign | undefined =>
  findCampaign(
    observation,
    (campaign) =>
      campaign.targets.includes(observation.signal.target ?? -1) &&
      (campaign.guessed !== undefined || followsClosely(observation, campaign)),
  );

/** The campaign that a source is part of. Once that is over, the source starts afresh. */
export function campaignOfSource(observation: Observation): Campaign | undefined {
  const { site, source, signal } = observation;
  if (source.incidentId === undefined) return undefined;
  const campaign = findCampaign(observation, ({ id }) => id === source.incidentId);
  if (site.dismissed.includes(source.incidentId)) source.hostileUntilMs = undefined;
  if (campaign || signal.timeMs < source.lastMs) return campaign;
  source.incidentId = undefined;
  Object.assign(source, { evidence: 0, tries: [] });
  return undefined;
}

/** Moves earlier failures that belonged to no campaign into this one, and returns them. */
export function claimAttempts(
  observation: Observation,
  campaign: Campaign,
  test: (attempt: Attempt) => boolean,
): Attempt[] {
  const { site, signal } = observation;
  const isClaimed = (attempt: Attempt): boolean =>
    test(attempt) && Math.abs(signal.timeMs - attempt.timeMs) < DAY_MS;
  const claimed = site.attempts.filter(isClaimed);
  if (claimed.length > 0) site.attempts = site.attempts.filter((attempt) => !isClaimed(attempt));
  for (const attempt of claimed) claimAttempt(observation, campaign, attempt);
  return claimed;
}

/** Makes a source part of a campaign, with all that it has done so far. */
export function addSource(observation: Observation, campaign: Campaign): void {
  const { site, source, signal } = observation;
  const claimed = claimAttempts(observation, campaign, (attempt) => attempt.source === signal.source);
  // Until now, a site-wide campaign may have taken this source's failures for its own.
  const spread = findSpreadCampaign(observation);
  if (spread && !campaign.spread) retractAttempts(spread, signal, Infinity);
  for (const old of source.tries) {
    // A busy site soon forgets single failures, but the source remembers its own.
    const isUncounted =
      !campaign.spread && !campaign.targets.includes(old.target ?? -1) && source.incidentId === undefined;
    const missing = old.failures - claimed.filter(({ target }) => target === old.target).length;
    if (isUncounted && missing > 0) addAttempt(campaign, { ...signal, known: undefined, ...old }, missing);
    // Failures that a campaign accounts for must not also make a surge on the whole site.
    if (!campaign.spread) uncountFailure(site.traffic, old, 'claimed');
  }
  if (source.incidentId !== campaign.id) campaign.hostileSources += 1;
  source.incidentId = campaign.id;
  if (signal.fit !== 'own' && !campaign.dismissed) markHostile(source, signal);
  listSourceSuspects(observation, campaign);
  confirm(observation, campaign);
}

/** Lists the account that a campaign's failure guesses at, and adds its source once that has guessed often enough. */
export function addGuess(observation: Observation, campaign: Campaign): void {
  const { signal, attempt, sourceCampaign } = observation;
  listGuessed(observation, campaign);
  const isGuesser =
    (attempt?.failures ?? 0) >= SOURCE.guessesToJoin && signal.fit !== 'own' && isActionable(signal);
  if (isGuesser && !sourceCampaign) addSource(observation, campaign);
}
