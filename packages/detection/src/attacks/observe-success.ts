import { SUCCESS_SURGE } from '../parameters/attacks.js';
import { pushCapped } from '../stats/capped.js';
import { isAttackerAtSource, listCompromised, sharesAttackSource } from './attribution/compromised.js';
import { isLikelyAttacker } from './attribution/odds.js';
import { type Campaign, isDuring, isScattered, retractAttempts } from './campaigns/campaign.js';
import { absorbIfDismissed } from './campaigns/dismissal.js';
import { confirm } from './campaigns/lifecycle.js';
import { campaignOfTarget, findSpreadCampaign, findSuccessCampaign } from './campaigns/membership.js';
import type { Observation } from './observation.js';
import { isActionable, isStrong, type Signal } from './signal.js';
import { addKind } from './site/kinds.js';
import { addToPopulation } from './site/population.js';
import type { SiteState } from './site/state.js';
import { COLUMN, count, recount, uncountFailure } from './site/traffic.js';
import { addRegular, addSuspect, creditSuccess, forgiveTries, markHostile, type Try } from './source.js';

export const MAX_SUSPECTS = 60;

/** Adds a success to the site's traffic and population, and to the campaigns that it came during. */
export function countSuccess(site: SiteState, signal: Signal): void {
  const { timeMs, fit } = signal;
  count(site.traffic, timeMs, COLUMN.successes);
  if (fit !== 'own') count(site.traffic, timeMs, COLUMN.newcomers);
  else if (signal.known && !signal.knownDevice) count(site.traffic, timeMs, COLUMN.newDevices);
  let isSuspect = false;
  for (const campaign of site.campaigns) {
    if (!campaign.broad || campaign.dismissed || !isDuring(campaign, timeMs)) continue;
    campaign.successes += 1;
    isSuspect ||= isStrong(signal);
    if (!campaign.seenKinds) continue;
    addKind(campaign.seenKinds, signal);
    if (fit === 'own') campaign.familiarSuccesses = (campaign.familiarSuccesses ?? 0) + 1;
    else isSuspect = true;
  }
  // An attacker's successes must not come to look ordinary.
  if (!isSuspect) addToPopulation(site.population, signal);
}

/** Recounts as typos the unfamiliar failures that a success has explained. */
function forgive(observation: Observation, forgiven: Try[]): void {
  const { site, signal } = observation;
  for (const old of forgiven) {
    if (old.fit === 'own') continue;
    recount(site.traffic, old.timeMs, COLUMN.mistakes, 1);
    uncountFailure(site.traffic, old, 'forgiven');
    site.attempts = site.attempts.filter(
      ({ source, target }) => target !== old.target || source !== signal.source,
    );
    const spread = findSpreadCampaign(observation);
    if (spread && isDuring(spread, old.timeMs)) retractAttempts(spread, signal, old.failures);
  }
}

/** A first login from where an unknown name has just failed is a newcomer who has found the sign-up form. */
function countSignUp({ site, source, signal }: Observation): void {
  const mistaken = source.tries.findLast((old) => old.counted && !old.known && !old.person);
  if (!mistaken || signal.known) return;
  mistaken.person = true;
  recount(site.traffic, mistaken.timeMs, COLUMN.people, 1);
}

/** One address or network has its own detectors, and must not pass for many. */
function countNewClient(observation: Observation): void {
  const { site, signal } = observation;
  if (!signal.known || signal.knownDevice || signal.fit === 'own') return;
  const block = signal.entry?.login.block;
  const neighbours = site.suspects.filter(
    (old) => old.entry?.login.block === block && signal.timeMs - old.timeMs < SUCCESS_SURGE.maxWindowMs,
  );
  if (neighbours.length >= SUCCESS_SURGE.maxCountedByPrefix || absorbIfDismissed(observation, 'successes'))
    return;
  observation.isNewClient = true;
  count(site.traffic, signal.timeMs, COLUMN.newClients);
}

function findSiteWideCulprit(observation: Observation): Campaign | undefined {
  const { site, source, signal } = observation;
  const takeover = findSuccessCampaign(observation);
  if (takeover && isLikelyAttacker(site, takeover, signal)) return takeover;
  const spread = findSpreadCampaign(observation);
  if (!spread) return undefined;
  const isAttacker =
    (signal.fit !== 'own' && sharesAttackSource(spread, source, signal)) ||
    isLikelyAttacker(site, spread, signal);
  return isAttacker ? spread : undefined;
}

/** Lists an unusual success under a site-wide campaign, or keeps it in case a campaign is found later. */
function fileSuspect(observation: Observation): void {
  const { site, source, signal, findings } = observation;
  countNewClient(observation);
  const culprit = (observation.campaign = findSiteWideCulprit(observation));
  if (culprit) listCompromised(culprit, signal, findings);
  const mayMatter =
    signal.known === true ||
    findSpreadCampaign(observation) !== undefined ||
    findSuccessCampaign(observation) !== undefined;
  if (mayMatter && signal.fit !== 'own' && !culprit) pushCapped(site.suspects, signal, MAX_SUSPECTS);
  if (isActionable(signal)) addSuspect(source, signal);
}

function observeAtHostileSource(observation: Observation, campaign: Campaign): void {
  const { source, signal, findings } = observation;
  if (!signal.entry || !isAttackerAtSource(campaign, source, signal)) {
    source.honest += 1;
    return;
  }
  observation.campaign = campaign;
  listCompromised(campaign, signal, findings);
  if (campaign.kind !== 'successes') return;
  confirm(observation, campaign);
  if (!campaign.dismissed) markHostile(source, signal);
}

/** Puts a success down to a campaign, or else credits its source and forgives the typos before it. */
export function observeSuccess(observation: Observation): void {
  const { source, signal, findings, sourceCampaign } = observation;
  if (sourceCampaign) {
    observeAtHostileSource(observation, sourceCampaign);
    return;
  }
  const hasFailedHere = source.tries.some(({ target }) => target === signal.target);
  const byTarget = signal.entry && signal.fit !== 'own' ? campaignOfTarget(observation) : undefined;
  // A guesser with one address gets in from that address. One with many may get in from a new one.
  if (
    byTarget &&
    (hasFailedHere || (isScattered(byTarget) && isStrong(signal) && isDuring(byTarget, signal.timeMs)))
  ) {
    observation.campaign = byTarget;
    listCompromised(byTarget, signal, findings);
    return;
  }

  const forgiven = forgiveTries(source, signal);
  forgive(observation, forgiven);
  countSignUp(observation);
  if (!isStrong(signal) || hasFailedHere || signal.knownDevice) creditSuccess(source, forgiven.length);
  // An attacker tries each password once. Whoever mistyped first and then got it right is a person.
  if (signal.entry && !hasFailedHere) fileSuspect(observation);
  else addRegular(source, signal);
}
