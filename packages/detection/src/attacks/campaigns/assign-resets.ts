import { countOf } from '../../stats/counts.js';
import type { Observation } from '../observation.js';
import { markHostile } from '../source.js';
import { type Attempt, type Campaign, claimAttempt } from './campaign.js';
import { confirm, openCampaign } from './lifecycle.js';
import { findCampaign } from './membership.js';

/** All requests for reset links that flood the site at one time are one campaign. */
export function assignResets(observation: Observation, requests: Attempt[], isOneSource: boolean): Campaign {
  const { site, source, signal } = observation;
  const campaign =
    findCampaign(
      observation,
      (other) =>
        other.kind === 'resets' &&
        (!other.dismissed || requests.some((old) => countOf(other.sources, old.source) > 0)),
    ) ?? openCampaign(observation, 'resets');
  for (const request of requests) claimAttempt(observation, campaign, request);
  site.resets.recent = site.resets.recent.filter((request) => !requests.includes(request));
  if (isOneSource && !campaign.dismissed) {
    source.incidentId = campaign.id;
    markHostile(source, signal);
  }
  confirm(observation, campaign);
  return campaign;
}
