// Decides which campaign a detector's evidence belongs to, and opens one if none fits.
import { GUESSED_ACCOUNT } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { countOf } from '../../stats/counts.js';
import { listEarlierSuspects } from '../attribution/compromised.js';
import type { Evidence } from '../detectors/detector.js';
import type { Surge } from '../detectors/surge-test.js';
import type { Observation } from '../observation.js';
import type { Signal } from '../signal.js';
import { addAttempt, type Campaign, isPartOfSpread, isScattered, networkNameOf } from './campaign.js';
import { confirm, openCampaign } from './lifecycle.js';
import {
  addGuess,
  addSource,
  claimAttempts,
  findBroadCampaign,
  findCampaign,
  findSiteWideCampaign,
} from './membership.js';

const MAX_TARGETS = 50;

/** A botnet that moves on to its next account is known by its networks or its user agent. */
const isSameGuesser = (campaign: Campaign, signal: Signal): boolean =>
  countOf(campaign.sources, signal.source) > 0 ||
  (isScattered(campaign) &&
    countOf(campaign.networks, networkNameOf(signal) ?? '') +
      countOf(campaign.families, signal.family ?? '') >
      0);

function assignSource(observation: Observation): Campaign {
  const campaign = findBroadCampaign(observation) ?? observation.sourceCampaign ?? openCampaign(observation);
  campaign.broad = true;
  addSource(observation, campaign);
  return campaign;
}

function assignAccount(observation: Observation, target: number): Campaign {
  const { signal } = observation;
  const { streak = 0, timeMs } = signal;
  const campaign =
    findCampaign(observation, (other) => !other.broad && !other.dismissed && isSameGuesser(other, signal)) ??
    openCampaign(observation);
  pushCapped(campaign.targets, target, MAX_TARGETS);
  const claimed = claimAttempts(
    observation,
    campaign,
    (old) => old.target === target && timeMs - old.timeMs < GUESSED_ACCOUNT.lookBackMs,
  );
  if (claimed.length < streak) addAttempt(campaign, signal, streak - claimed.length);
  confirm(observation, campaign);
  addGuess(observation, campaign);
  return campaign;
}

function assignSurge(observation: Observation, surge: Surge): Campaign {
  const { site, signal } = observation;
  const isItsCause = (other: Campaign): boolean =>
    !other.dismissed && (other.broad || (other.targets.length > 1 && isSameGuesser(other, signal)));
  const campaign =
    findSiteWideCampaign(observation) ?? findCampaign(observation, isItsCause) ?? openCampaign(observation);
  const isFirst = campaign.spread === undefined;
  campaign.broad = true;
  if (campaign.spread !== 'unfamiliar') campaign.spread = surge.failureClass;
  const fromMs = Math.min(surge.fromMs, isFirst ? Infinity : campaign.firstMs);
  claimAttempts(observation, campaign, (old) => old.timeMs >= fromMs && isPartOfSpread(campaign, old));
  if (isFirst) {
    // On a busy site only the last of the surge's failures are still remembered one by one.
    campaign.attempts = Math.max(campaign.attempts, surge.failures);
    campaign.successes += surge.successes;
  }
  confirm(observation, campaign);
  site.explained = [Math.min(fromMs, campaign.firstMs), campaign.confirmedMs];
  listEarlierSuspects(observation, campaign);
  return campaign;
}

function campaignFor(observation: Observation, evidence: Evidence): Campaign {
  switch (evidence.about) {
    case 'source':
      return assignSource(observation);
    case 'account':
      return assignAccount(observation, evidence.target);
    case 'site':
      return assignSurge(observation, evidence.surge);
  }
}

export function assignEvidence(observation: Observation, evidence: Evidence): void {
  const campaign = campaignFor(observation, evidence);
  campaign.evidence[evidence.about] ??= evidence.text;
  observation.campaign ??= campaign;
}
