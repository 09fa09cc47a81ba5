import { pushCapped } from '../stats/capped.js';
import { isActionable, type Signal } from './signal.js';
import { isDuring, isScattered, retractAttempts } from './campaigns/campaign.js';
import { enter, isHitFrom, isLikelyHit, sharesAttackAddress } from './attribution/compromised.js';
import { addToPopulation } from './site/population.js';
import type { SiteState } from './site/state.js';
import { creditSuccess, forgiveTries, isTelling, type Try } from './source.js';
import { campaignOfSource, campaignOfTarget, findCampaign, type Step } from './campaigns/membership.js';
import { COLUMN, count, recount } from './site/traffic.js';

const MOST_SUSPECTS = 40;
const MOST_SUSPECTS_A_SOURCE = 4;

export function countSuccess(site: SiteState, signal: Signal): void {
  count(site.traffic, signal.timeMs, COLUMN.successes);
  if (signal.fit !== 'own') count(site.traffic, signal.timeMs, COLUMN.newcomers);
  let isUnderAttack = false;
  for (const campaign of site.campaigns) {
    if (!campaign.broad || !isDuring(campaign, signal.timeMs)) continue;
    campaign.successes += 1;
    isUnderAttack ||= !campaign.dismissed;
  }
  // Hits must not come to look ordinary.
  if (!isUnderAttack || !isTelling(signal)) addToPopulation(site.population, signal);
}

/** Turns the strangers that a success explains into the mistakes that they were. */
function forgive(step: Step, forgiven: Try[]): void {
  const { site, signal } = step;
  for (const old of forgiven) {
    if (old.fit === 'own') continue;
    recount(site.traffic, old.timeMs, COLUMN.mistakes, 1);
    if (old.counted) recount(site.traffic, old.timeMs, COLUMN.forgiven, 1);
    if (old.counted === 'telling') recount(site.traffic, old.timeMs, COLUMN.forgivenTelling, 1);
    site.attempts = site.attempts.filter(
      ({ source, target }) => target !== old.target || source !== signal.source,
    );
    const spread = findCampaign(
      step,
      (campaign) => campaign.spread !== undefined && isDuring(campaign, old.timeMs),
    );
    if (spread) retractAttempts(spread, signal.source, old.failures);
  }
}

/** Lists an unusual success under a site-wide campaign, or keeps it in case one is found later. */
function fileSuspect(step: Step): void {
  const { site, source, signal, findings } = step;
  const spread = findCampaign(step, (campaign) => campaign.spread !== undefined);
  if (spread && (sharesAttackAddress(spread, source, signal) || isLikelyHit(site, spread, signal))) {
    enter(spread, signal, findings);
    return;
  }
  if (signal.fit !== 'blank' || spread) pushCapped(site.suspects, signal, MOST_SUSPECTS);
  if (isActionable(signal)) pushCapped((source.suspects ??= []), signal, MOST_SUSPECTS_A_SOURCE);
}

export function observeSuccess(step: Step): void {
  const { source, signal, findings } = step;
  const bySource = campaignOfSource(step);
  if (bySource) {
    if (signal.entry && isHitFrom(bySource, source, signal)) enter(bySource, signal, findings);
    else source.honest += 1;
    return;
  }
  const hasFailedHere = source.tries.some(({ target }) => target === signal.target);
  const isUnusual = signal.entry !== undefined && signal.fit !== 'own';
  const byTarget = isUnusual && campaignOfTarget(step);
  // Guessing from one address does not get in from another. Guessing from many may.
  const mayBeNextGuess =
    byTarget && isScattered(byTarget) && isTelling(signal) && isDuring(byTarget, signal.timeMs);
  if (byTarget && (hasFailedHere || mayBeNextGuess)) {
    enter(byTarget, signal, findings);
    return;
  }

  const forgiven = forgiveTries(source, signal);
  forgive(step, forgiven);
  if (!isTelling(signal) || hasFailedHere) creditSuccess(source, forgiven.length);
  // Stuffing tries each password once. Whoever mistyped first and then got it right is a person.
  if (isUnusual && !hasFailedHere) fileSuspect(step);
}
