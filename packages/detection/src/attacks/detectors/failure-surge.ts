import { FAILURE_SURGE } from '../../parameters/attacks.js';
import type { Campaign } from '../campaigns/campaign.js';
import { resembles } from '../campaigns/likeness.js';
import { findSpreadCampaign } from '../campaigns/membership.js';
import type { Observation } from '../observation.js';
import type { FailureClass } from '../signal.js';
import { describeSpan } from './describe.js';
import type { Detector } from './detector.js';
import { findSurge, type Surge } from './surge-test.js';

function describeSurge({ failureClass, failures, ordinary, fromMs }: Surge, timeMs: number): string {
  const what =
    failureClass === 'strong'
      ? 'from devices and networks that were new to their accounts'
      : 'from unfamiliar places or on unknown names';
  return `${failures} logins failed ${what} in ${describeSpan(timeMs - fromMs)}. Up to ${Math.ceil(ordinary)} would be usual for this app.`;
}

/** Failures that a campaign accounts for make no new surge. A slow clock or partition can put several campaigns behind us. */
function explainedUntilMs({ site, signal: { timeMs } }: Observation, running: Campaign | undefined): number {
  let untilMs = site.explained && timeMs >= site.explained[0] ? site.explained[1] : -Infinity;
  for (const campaign of site.campaigns) {
    if (campaign !== running && campaign.spread && !campaign.dismissed && campaign.confirmedMs < timeMs)
      untilMs = Math.max(untilMs, campaign.confirmedMs);
  }
  return untilMs;
}

function surgeOf(observation: Observation, failureClass: FailureClass): Surge | undefined {
  const { site, signal, settings } = observation;
  const { opens, continues } = FAILURE_SURGE;
  const running = findSpreadCampaign(observation);
  // Scans must not keep a botnet's incident open.
  if (running && !resembles(running, signal)) return undefined;
  const goesOn = running?.spread === 'unfamiliar' || running?.spread === failureClass;
  return findSurge(site.traffic, site.baseline, {
    failureClass,
    timeMs: signal.timeMs,
    afterMs: running && !goesOn ? running.firstMs - 1 : explainedUntilMs(observation, running),
    exceptStrong: running !== undefined && !goesOn,
    opens: !goesOn,
    minFailures: goesOn ? continues.failures : opens.failures[failureClass] / settings.sensitivity,
    minEvidence: goesOn ? continues.evidence : opens.evidence / settings.sensitivity,
  });
}

/** The whole site has more unfamiliar failures than is ordinary for it, however few come from each source. */
export const failureSurge: Detector = {
  name: 'failure_surge',
  needs: ['outcome'],
  watches: 'failure',
  observe(observation) {
    const { attempt, campaign, signal } = observation;
    if (campaign || attempt?.failures !== 1 || !attempt.counted) return undefined;
    const surge =
      (attempt.counted === 'strong' ? surgeOf(observation, 'strong') : undefined) ??
      surgeOf(observation, 'unfamiliar');
    return surge && { about: 'site', surge, text: describeSurge(surge, signal.timeMs) };
  },
};
