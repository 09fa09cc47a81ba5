// Finds the campaign for evidence about the successes of one source, one network or one device.
import { DENIALS, SHARED_DEVICE } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { countOf } from '../../stats/counts.js';
import { listCompromised } from '../attribution/compromised.js';
import type { Evidence } from '../detectors/detector.js';
import type { Observation } from '../observation.js';
import type { Signal } from '../signal.js';
import type { SourceState } from '../source.js';
import type { Campaign } from './campaign.js';
import { confirm, openCampaign } from './lifecycle.js';
import { resembles } from './likeness.js';
import { addSource, findCampaign, findCampaignOfLogins, findLiveCampaign } from './membership.js';

const MAX_SHARED_DEVICES = 50;

/** The campaign that has this login, its source or its device already, or else a new one. */
function campaignWith(observation: Observation, logins: Signal[], device?: SourceState): Campaign {
  const { signal, source } = observation;
  const campaign =
    observation.campaign ??
    findLiveCampaign(
      observation,
      ({ id, kind, sources, compromised }) =>
        id === source.incidentId ||
        id === device?.incidentId ||
        compromised.includes(signal.target ?? -1) ||
        (kind === 'successes' && countOf(sources, signal.source) > 0),
    ) ??
    openCampaign(observation, 'successes');
  for (const login of logins) listCompromised(campaign, login, observation.findings);
  confirm(observation, campaign);
  return campaign;
}

function markShared({ site, signal }: Observation, device: SourceState, { id }: Campaign): void {
  const cookie = signal.entry?.login.cookie ?? '';
  device.incidentId = id;
  site.sharedDevices = site.sharedDevices.filter(
    (old) => old.cookie !== cookie && old.untilMs > signal.timeMs,
  );
  pushCapped(
    site.sharedDevices,
    { cookie, incidentId: id, untilMs: signal.timeMs + SHARED_DEVICE.distrustedForMs },
    MAX_SHARED_DEVICES,
  );
}

export function assignSourceSuccesses(observation: Observation, logins: Signal[]): Campaign {
  const campaign = campaignWith(observation, logins);
  campaign.broad = true;
  addSource(observation, campaign);
  return campaign;
}

export function assignNetworkSuccesses(observation: Observation, logins: Signal[]): Campaign {
  // One that was marked false takes in more of the same, so that it opens no new incident.
  observation.campaign ??=
    findCampaign(
      observation,
      (other) => other.evidence.network_successes !== undefined && resembles(other, observation.signal),
    ) ?? findCampaignOfLogins(observation, logins);
  const campaign = campaignWith(observation, logins);
  campaign.broad = true;
  return campaign;
}

export function assignDevice(observation: Observation, logins: Signal[], device: SourceState): Campaign {
  const campaign = campaignWith(observation, logins, device);
  campaign.broad = true;
  markShared(observation, device, campaign);
  return campaign;
}

export function assignDenials(
  observation: Observation,
  { logins, device, mayBlock }: Extract<Evidence, { about: 'denials' }>,
): Campaign {
  const { source, signal } = observation;
  const campaign = campaignWith(observation, logins, device);
  if (device) markShared(observation, device, campaign);
  if (logins.filter((login) => login.source === signal.source).length >= DENIALS.alertFrom.established)
    source.reported = { incidentId: campaign.id, untilMs: signal.timeMs + DENIALS.withinMs };
  if (mayBlock) {
    campaign.broad = true;
    for (const suspect of source.suspects ?? []) listCompromised(campaign, suspect, observation.findings);
    addSource(observation, campaign);
  }
  return campaign;
}
