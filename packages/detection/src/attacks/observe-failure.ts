import { FAILURE_SURGE } from '../parameters/attacks.js';
import { pushCapped } from '../stats/capped.js';
import { listCompromised, sharesAttackSource } from './attribution/compromised.js';
import { addAttempt, attemptOf, isDuring, isPartOfSpread } from './campaigns/campaign.js';
import { confirm } from './campaigns/lifecycle.js';
import { addGuess, campaignOfTarget, findCampaign, findSiteWideCampaign } from './campaigns/membership.js';
import type { Observation } from './observation.js';
import { isActionable, isStrong } from './signal.js';
import { COLUMN, count } from './site/traffic.js';
import { markHostile, noteTry, type Try, unfamiliarTries } from './source.js';

const MAX_UNCLAIMED = 150;

/** Adds an unfamiliar failure to the site's traffic, unless its source or account has added enough already. */
function countInTraffic(observation: Observation, attempt: Try): void {
  const { site, source, signal } = observation;
  const { bySource, byAccount } = FAILURE_SURGE.maxCounted;
  const tries = isActionable(signal) && source.honest === 0 ? unfamiliarTries(source) : [];
  if (tries.length > bySource) return;
  // A site-wide campaign that comes round to the same accounts again is still running.
  if ((signal.streak ?? 0) > byAccount && !findSiteWideCampaign(observation)) return;
  // People mistype their own name, but hardly ever into two other people's.
  const triesOthers = tries.filter(({ known }) => known).length > 1;
  attempt.counted = isStrong(signal) || triesOthers ? 'strong' : 'unfamiliar';
  count(site.traffic, signal.timeMs, COLUMN.unfamiliar);
  if (attempt.counted === 'strong') count(site.traffic, signal.timeMs, COLUMN.strong);
}

/** Adds a failure to the running site-wide campaign, or keeps it in case a campaign is found later. */
function fileUnclaimed(observation: Observation): void {
  const { site, source, signal, findings } = observation;
  const spread = findCampaign(
    observation,
    (other) => other.spread !== undefined && isDuring(other, signal.timeMs),
  );
  if (!spread || !isPartOfSpread(spread, signal)) {
    pushCapped(site.attempts, attemptOf(signal), MAX_UNCLAIMED);
    return;
  }
  addAttempt(spread, signal);
  for (const suspect of source.suspects ?? []) {
    if (sharesAttackSource(spread, source, suspect)) listCompromised(spread, suspect, findings);
  }
}

/** Records a failure with its source, and with its campaign or else the site's traffic. */
export function observeFailure(observation: Observation): void {
  const { site, source, signal, sourceCampaign } = observation;
  const attempt = (observation.attempt = noteTry(source, signal, site.baseline));
  const isFirst = attempt.failures === 1;
  const isUnfamiliar = signal.fit !== 'own';
  const isTypo = !isUnfamiliar && !signal.fast && !(isFirst && sourceCampaign?.broad);
  if (isTypo) {
    if (isFirst) count(site.traffic, signal.timeMs, COLUMN.mistakes);
    return;
  }

  const campaign = (observation.campaign = sourceCampaign ?? campaignOfTarget(observation));
  if (!campaign) {
    fileUnclaimed(observation);
    if (isFirst && isUnfamiliar) countInTraffic(observation, attempt);
    return;
  }
  addAttempt(campaign, signal);
  confirm(observation, campaign);
  if (sourceCampaign && isUnfamiliar && !campaign.dismissed) markHostile(source, signal);
  addGuess(observation, campaign);
}
