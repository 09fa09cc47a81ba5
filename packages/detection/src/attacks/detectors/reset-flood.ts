import { RESET_FLOOD } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { fade, rounded } from '../../stats/decay.js';
import { type Attempt, attemptOf, isDuring } from '../campaigns/campaign.js';
import { findCampaign } from '../campaigns/membership.js';
import type { Observation } from '../observation.js';
import { isActionable } from '../signal.js';
import { logOfSize, successesPerMs } from '../site/baseline.js';
import { describeSpan } from './describe.js';
import type { Detector, Evidence } from './detector.js';

export const MAX_RECENT = 64;

const isUnfamiliar = ({ fit }: Attempt): boolean => fit !== 'own';
const countAccounts = (requests: Attempt[]): number => new Set(requests.map(({ target }) => target)).size;

/** Adds a request to the site's recent ones and to its usual rate. Returns those within the window. */
function remember({ site: { resets }, signal }: Observation): Attempt[] {
  pushCapped(resets.recent, attemptOf(signal), MAX_RECENT);
  resets.count = rounded(resets.count * fade(signal.timeMs - resets.atMs, RESET_FLOOD.halfLifeMs) + 1);
  resets.atMs = Math.max(resets.atMs, signal.timeMs);
  return resets.recent.filter(({ timeMs }) => Math.abs(signal.timeMs - timeMs) < RESET_FLOOD.withinMs);
}

/** After a forced reset everyone asks for a link, but mostly from home. */
function isSiteFlood(
  { site, signal, settings }: Observation,
  recent: Attempt[],
  unfamiliar: Attempt[],
): boolean {
  const { requests, timesUsual, unfamiliarShare, usualPerSuccess } = RESET_FLOOD.site;
  if (unfamiliar.length < Math.min(MAX_RECENT * unfamiliarShare, requests / settings.sensitivity))
    return false;
  const usualPerMs = Math.max(
    (site.resets.count * Math.LN2) / RESET_FLOOD.halfLifeMs,
    usualPerSuccess * successesPerMs(site.baseline),
  );
  const spanMs = signal.timeMs - (unfamiliar[0]?.timeMs ?? signal.timeMs);
  return (
    unfamiliar.length >= unfamiliarShare * recent.length &&
    unfamiliar.length >= timesUsual * usualPerMs * spanMs
  );
}

/** Reset links are requested in bulk: by one source, for one account, or all over the site. */
export const resetFlood: Detector = {
  name: 'reset_flood',
  needs: ['ip'],
  watches: 'reset',
  observe(observation) {
    const { site, signal, settings } = observation;
    const flood = (requests: Attempt[], what: string, isOneSource = false): Evidence => {
      const span = describeSpan(signal.timeMs - (requests[0]?.timeMs ?? signal.timeMs));
      return {
        about: 'resets',
        requests,
        isOneSource,
        text: `${requests.length} reset links were requested ${what} in ${span}.`,
      };
    };
    const running = findCampaign(
      observation,
      (campaign) => campaign.kind === 'resets' && isDuring(campaign, signal.timeMs),
    );
    if (running && isUnfamiliar(signal)) {
      return flood(
        [attemptOf(signal)],
        'from unfamiliar places',
        observation.source.incidentId === running.id,
      );
    }

    const recent = remember(observation);
    if (!isUnfamiliar(signal)) return undefined;
    const unfamiliar = recent.filter(isUnfamiliar);
    const needed = (count: number): number => (count + logOfSize(site.baseline)) / settings.sensitivity;
    const ofSource = isActionable(signal) ? unfamiliar.filter(({ source }) => source === signal.source) : [];
    if (countAccounts(ofSource) >= needed(RESET_FLOOD.bySource))
      return flood(
        ofSource,
        `by ${signal.source} for ${countAccounts(ofSource)} accounts`,
        signal.via !== 'carrier',
      );
    const ofAccount = unfamiliar.filter(({ target }) => target === signal.target);
    if (ofAccount.length >= needed(RESET_FLOOD.byAccount)) return flood(ofAccount, 'for one account');
    return isSiteFlood(observation, recent, unfamiliar)
      ? flood(unfamiliar, 'from unfamiliar places')
      : undefined;
  },
};
