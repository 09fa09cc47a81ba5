// Decides which successes were an attacker's, and lists their accounts as compromised.
import { ATTRIBUTION, SOURCE } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { countOf } from '../../stats/counts.js';
import { addAttempt, type Campaign, isDuring } from '../campaigns/campaign.js';
import type { Finding } from '../incident.js';
import type { Observation } from '../observation.js';
import { isActionable, isStrong, type Signal } from '../signal.js';
import { type SourceState, unfamiliarTries } from '../source.js';
import { isLikelyAttacker } from './odds.js';

export const MAX_REMEMBERED = 200;

export function listCompromised(campaign: Campaign, signal: Signal, findings: Finding[]): void {
  const { entry, target } = signal;
  if (!entry || target === undefined || campaign.dismissed || campaign.compromised.includes(target)) return;
  pushCapped(campaign.compromised, target, MAX_REMEMBERED);
  campaign.compromisedCount += 1;
  if (campaign.kind === 'successes' || campaign.seenKinds) addAttempt(campaign, signal);
  findings.push({ kind: 'entered', incidentId: campaign.id, ...entry, historic: campaign.historic });
}

/** Whether an unusual success from one of a campaign's sources is its work. Honest people may share the source. */
export function isAttackerAtSource(campaign: Campaign, source: SourceState, signal: Signal): boolean {
  const { target, known } = signal;
  const hasGuessed = source.tries.some(
    (old) => old.target === target && old.failures >= SOURCE.guessesToJoin,
  );
  if (hasGuessed || campaign.targets.includes(target ?? -1)) return true;
  if (campaign.kind === 'successes')
    return !signal.knownDevice || countOf(campaign.families, signal.family ?? '') > 0;
  return (
    campaign.broad &&
    (source.honest < ATTRIBUTION.sharedFromSuccesses || (known === true && isStrong(signal)))
  );
}

/** Whether a success during a site-wide campaign comes from a source that also fails on other accounts. */
export const sharesAttackSource = (campaign: Campaign, source: SourceState, signal: Signal): boolean =>
  isActionable(signal) &&
  signal.via !== 'carrier' &&
  source.honest <= 1 &&
  isDuring(campaign, signal.timeMs) &&
  unfamiliarTries(source).some(
    (old) =>
      old.target !== signal.target && isDuring(campaign, old.timeMs) && (isStrong(old) || isStrong(signal)),
  );

/** Looks back over the unusual successes of a source that has just joined a campaign. */
export function listSourceSuspects({ source, signal, findings }: Observation, campaign: Campaign): void {
  const fromMs = (source.tries[0]?.timeMs ?? signal.timeMs) - ATTRIBUTION.beforeFirstFailureMs;
  for (const suspect of source.suspects ?? []) {
    if (
      suspect.timeMs > fromMs &&
      campaign.kind === 'failures' &&
      isAttackerAtSource(campaign, source, suspect)
    )
      listCompromised(campaign, suspect, findings);
  }
  if (campaign.broad) source.suspects = undefined;
}

/** Looks back over the whole site's unusual successes, for a site-wide campaign. */
export function listEarlierSuspects({ site, findings }: Observation, campaign: Campaign): void {
  site.suspects = site.suspects.filter((suspect) => {
    const isAttacker = isLikelyAttacker(site, campaign, suspect);
    if (isAttacker) listCompromised(campaign, suspect, findings);
    return !isAttacker;
  });
}
