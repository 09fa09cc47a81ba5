// Finds the campaign for evidence about the failures of one source, one prefix or one account.
import { GUESSED_ACCOUNT } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { countOf } from '../../stats/counts.js';
import type { Observation } from '../observation.js';
import type { Signal } from '../signal.js';
import type { SourceState } from '../source.js';
import { addAttempt, type Campaign, isScattered, mergeSources, networkNameOf } from './campaign.js';
import { confirm, openCampaign } from './lifecycle.js';
import { followsClosely } from './likeness.js';
import { addGuess, addSource, claimAttempts, findLiveCampaign, findRelatedCampaign } from './membership.js';

const MAX_TARGETS = 50;

/** A botnet that moves on to its next account is known by its networks or its user agent. */
export const isSameGuesser = (campaign: Campaign, signal: Signal): boolean =>
  countOf(campaign.sources, signal.source) > 0 ||
  (isScattered(campaign) &&
    countOf(campaign.networks, networkNameOf(signal) ?? '') +
      countOf(campaign.families, signal.family ?? '') >
      0);

export function assignSource(observation: Observation): Campaign {
  const campaign =
    findRelatedCampaign(observation) ?? observation.sourceCampaign ?? openCampaign(observation);
  campaign.broad = true;
  addSource(observation, campaign);
  return campaign;
}

/** From here on the prefix is the source, and what its addresses have done is put down to it. */
export function assignPrefix(observation: Observation, prefix: string, state: SourceState): Campaign {
  const { site, signal, source } = observation;
  const members = new Set(state.tries.flatMap((old) => old.source ?? []));
  const known = observation.campaign ?? findLiveCampaign(observation, ({ id }) => id === source.incidentId);
  const campaign = known ?? findRelatedCampaign(observation) ?? openCampaign(observation);
  campaign.broad ||= campaign.targets.length === 0;
  mergeSources(campaign, members, prefix);
  for (const attempt of site.attempts) if (members.has(attempt.source)) attempt.source = prefix;
  state.suspects = site.suspects.filter((suspect) => suspect.prefix === prefix);
  // Where the campaign has counted the members' failures already, they must not be added again.
  if (known) state.incidentId = campaign.id;
  addSource({ ...observation, source: state, signal: { ...signal, source: prefix } }, campaign);
  return campaign;
}

export function assignAccount(observation: Observation, target: number, failures: number): Campaign {
  const { signal } = observation;
  const campaign =
    findLiveCampaign(
      observation,
      (other) =>
        other.kind === 'failures' &&
        !other.broad &&
        isSameGuesser(other, signal) &&
        followsClosely(observation, other),
    ) ?? openCampaign(observation);
  pushCapped(campaign.targets, target, MAX_TARGETS);
  // Where only this source's failures count, other scanners' guesses at the same name stay out.
  const isAlone = failures !== signal.streak;
  const claimed = claimAttempts(
    observation,
    campaign,
    (old) =>
      old.target === target &&
      signal.timeMs - old.timeMs < GUESSED_ACCOUNT.lookBackMs &&
      (!isAlone || old.source === signal.source),
  );
  if (claimed.length < failures) addAttempt(campaign, signal, failures - claimed.length);
  confirm(observation, campaign);
  addGuess(observation, campaign);
  return campaign;
}
