import type { Evidence } from '../detectors/detector.js';
import type { Observation } from '../observation.js';
import { assignAccount, assignPrefix, assignSource } from './assign-failures.js';
import { assignResets } from './assign-resets.js';
import {
  assignDenials,
  assignDevice,
  assignNetworkSuccesses,
  assignSourceSuccesses,
} from './assign-successes.js';
import { assignFailureSurge, assignSuccessSurge } from './assign-surges.js';
import type { Campaign } from './campaign.js';

function campaignFor(observation: Observation, evidence: Evidence): Campaign {
  switch (evidence.about) {
    case 'source':
      return assignSource(observation);
    case 'prefix':
      return assignPrefix(observation, evidence.prefix, evidence.state);
    case 'account':
      return assignAccount(observation, evidence.target, evidence.failures);
    case 'site':
      return assignFailureSurge(observation, evidence.surge);
    case 'source_successes':
      return assignSourceSuccesses(observation, evidence.logins);
    case 'network_successes':
      return assignNetworkSuccesses(observation, evidence.logins);
    case 'device':
      return assignDevice(observation, evidence.logins, evidence.state);
    case 'site_successes':
      return assignSuccessSurge(observation, evidence.surge);
    case 'denials':
      return assignDenials(observation, evidence);
    case 'resets':
      return assignResets(observation, evidence.requests, evidence.isOneSource);
  }
}

/** Adds a detector's evidence to the campaign that it belongs to, and opens one if none fits. */
export function assignEvidence(observation: Observation, evidence: Evidence): void {
  const campaign = campaignFor(observation, evidence);
  campaign.evidence[evidence.about] ??= evidence.text;
  observation.campaign ??= campaign;
}
