import { FAILURE_SURGE } from '../parameters/attacks.js';
import { pushCapped } from '../stats/capped.js';
import { listCompromised, sharesAttackSource } from './attribution/compromised.js';
import { addAttempt, attemptOf, isDuring } from './campaigns/campaign.js';
import { absorbIfDismissed } from './campaigns/dismissal.js';
import { confirm } from './campaigns/lifecycle.js';
import { isOfSpreadClass, resembles } from './campaigns/likeness.js';
import { addGuess, campaignOfTarget, findSpreadCampaign } from './campaigns/membership.js';
import type { Observation } from './observation.js';
import { isActionable, isStrong } from './signal.js';
import { COLUMN, count, recount } from './site/traffic.js';
import { markHostile, noteTry, type Try, unfamiliarTries } from './source.js';

export const MAX_UNCLAIMED = 150;

/** Whether a failure's source or account has added enough to the site's traffic, and is left to its own detector. */
function hasCountedEnough(observation: Observation, tries: Try[]): boolean {
  const { signal } = observation;
  const { bySource, byAccount, serverBurstMs } = FAILURE_SURGE.maxCounted;
  if (tries.length > bySource) return true;
  if (signal.via === 'hosting' && signal.timeMs - (tries.at(-2)?.timeMs ?? -Infinity) < serverBurstMs)
    return true;
  // A site-wide campaign that comes round to the same accounts again is still running.
  return (signal.streak ?? 0) > byAccount && !findSpreadCampaign(observation);
}

function countInTraffic(observation: Observation, attempt: Try): void {
  const { site, source, signal } = observation;
  const tries = isActionable(signal) && source.honest === 0 ? unfamiliarTries(source) : [];
  if (hasCountedEnough(observation, tries)) return;
  // People mistype their own name, but hardly ever into two other people's.
  const triesOthers = tries.filter(({ known }) => known).length > 1;
  attempt.counted = isStrong(signal) || triesOthers ? 'strong' : 'unfamiliar';
  count(site.traffic, signal.timeMs, COLUMN.unfamiliar);
  if (attempt.counted === 'strong') count(site.traffic, signal.timeMs, COLUMN.strong);
  if (attempt.known) count(site.traffic, signal.timeMs, COLUMN.onAccounts);
}

/** Stuffing tries each name once. Whoever types an unknown name again is a person who thinks it should work. */
function countRetry({ site, signal }: Observation, attempt: Try): void {
  if (!attempt.counted || attempt.known || attempt.person) return;
  if (signal.timeMs - attempt.timeMs < FAILURE_SURGE.people.minRetryMs) return;
  attempt.person = true;
  recount(site.traffic, attempt.timeMs, COLUMN.people, 1);
}

/** Adds a failure to the running site-wide campaign, or keeps it in case a campaign is found later. */
function fileUnclaimed(observation: Observation): void {
  const { site, source, signal, findings } = observation;
  const spread = findSpreadCampaign(observation);
  if (
    !spread ||
    !isDuring(spread, signal.timeMs) ||
    !isOfSpreadClass(spread, signal) ||
    !resembles(spread, signal)
  ) {
    pushCapped(site.attempts, attemptOf(signal), MAX_UNCLAIMED);
    return;
  }
  addAttempt(spread, signal);
  for (const suspect of source.suspects ?? []) {
    if (suspect.fit !== 'own' && sharesAttackSource(spread, source, suspect))
      listCompromised(spread, suspect, findings);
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
  if (campaign) {
    addAttempt(campaign, signal);
    confirm(observation, campaign);
    if (sourceCampaign && isUnfamiliar && !campaign.dismissed) markHostile(source, signal);
    addGuess(observation, campaign);
  } else if (!absorbIfDismissed(observation, 'failures')) {
    fileUnclaimed(observation);
    if (!isFirst) countRetry(observation, attempt);
    else if (isUnfamiliar) countInTraffic(observation, attempt);
  }
}
