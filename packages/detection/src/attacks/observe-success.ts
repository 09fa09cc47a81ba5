import { pushCapped } from '../stats/capped.js';
import { isAttackerAtSource, listCompromised, sharesAttackSource } from './attribution/compromised.js';
import { isLikelyAttacker } from './attribution/odds.js';
import { isDuring, isScattered, retractAttempts } from './campaigns/campaign.js';
import { campaignOfTarget, findCampaign, findSiteWideCampaign } from './campaigns/membership.js';
import type { Observation } from './observation.js';
import { isActionable, isStrong, type Signal } from './signal.js';
import { addToPopulation } from './site/population.js';
import type { SiteState } from './site/state.js';
import { COLUMN, count, recount } from './site/traffic.js';
import { creditSuccess, forgiveTries, type Try } from './source.js';

const MAX_SUSPECTS = { site: 40, source: 4 };

export function countSuccess(site: SiteState, signal: Signal): void {
  count(site.traffic, signal.timeMs, COLUMN.successes);
  if (signal.fit !== 'own') count(site.traffic, signal.timeMs, COLUMN.newcomers);
  let isUnderAttack = false;
  for (const campaign of site.campaigns) {
    if (!campaign.broad || !isDuring(campaign, signal.timeMs)) continue;
    campaign.successes += 1;
    isUnderAttack ||= !campaign.dismissed;
  }
  // An attacker's successes must not come to look ordinary.
  if (!isUnderAttack || !isStrong(signal)) addToPopulation(site.population, signal);
}

/** Recounts as typos the unfamiliar failures that a success has explained. */
function forgive(observation: Observation, forgiven: Try[]): void {
  const { site, signal } = observation;
  for (const old of forgiven) {
    if (old.fit === 'own') continue;
    recount(site.traffic, old.timeMs, COLUMN.mistakes, 1);
    if (old.counted) recount(site.traffic, old.timeMs, COLUMN.forgiven, 1);
    if (old.counted === 'strong') recount(site.traffic, old.timeMs, COLUMN.forgivenStrong, 1);
    site.attempts = site.attempts.filter(
      ({ source, target }) => target !== old.target || source !== signal.source,
    );
    const spread = findCampaign(
      observation,
      (campaign) => campaign.spread !== undefined && isDuring(campaign, old.timeMs),
    );
    if (spread) retractAttempts(spread, signal.source, old.failures);
  }
}

/** Lists an unusual success under a site-wide campaign, or keeps it in case one is found later. */
function fileSuspect(observation: Observation): void {
  const { site, source, signal, findings } = observation;
  const spread = findSiteWideCampaign(observation);
  if (spread && (sharesAttackSource(spread, source, signal) || isLikelyAttacker(site, spread, signal))) {
    listCompromised(spread, signal, findings);
    return;
  }
  if (signal.fit !== 'blank' || spread) pushCapped(site.suspects, signal, MAX_SUSPECTS.site);
  if (isActionable(signal)) pushCapped((source.suspects ??= []), signal, MAX_SUSPECTS.source);
}

/** Puts a success down to a campaign, or else credits its source and forgives the typos before it. */
export function observeSuccess(observation: Observation): void {
  const { source, signal, findings, sourceCampaign } = observation;
  if (sourceCampaign) {
    if (signal.entry && isAttackerAtSource(sourceCampaign, source, signal))
      listCompromised(sourceCampaign, signal, findings);
    else source.honest += 1;
    return;
  }
  const hasFailedHere = source.tries.some(({ target }) => target === signal.target);
  const isUnusual = signal.entry !== undefined && signal.fit !== 'own';
  const byTarget = isUnusual && campaignOfTarget(observation);
  // A guesser with one address gets in from that address. One with many may get in from a new one.
  const mayBeNextGuess =
    byTarget && isScattered(byTarget) && isStrong(signal) && isDuring(byTarget, signal.timeMs);
  if (byTarget && (hasFailedHere || mayBeNextGuess)) {
    listCompromised(byTarget, signal, findings);
    return;
  }

  const forgiven = forgiveTries(source, signal);
  forgive(observation, forgiven);
  if (!isStrong(signal) || hasFailedHere) creditSuccess(source, forgiven.length);
  // Stuffing tries each password once. Whoever mistyped first and then got it right is a person.
  if (isUnusual && !hasFailedHere) fileSuspect(observation);
}
