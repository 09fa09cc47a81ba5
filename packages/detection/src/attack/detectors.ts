import { pushCapped } from '../capped.js';
import type { Finding } from '../incident.js';
import type { DetectionSettings } from '../settings.js';
import { isActionable, type Signal } from '../signal.js';
import { HOUR_MS } from '../time.js';
import type { Channel } from './baseline.js';
import { addAttempt, type Attempt, type Campaign, covers, endMs, newCampaign } from './campaign.js';
import { countOf } from './counts.js';
import { countDistinct } from './distinct.js';
import { enter, isHitFrom, isLikelyHit } from './hits.js';
import { describeSpan } from './report.js';
import { forgetClosed, isOpen, type SiteState } from './site.js';
import { isTelling, markHostile, type SourceState, strangersOf } from './source.js';
import { findSurge, type Surge } from './surge.js';
import { COLUMN, recount } from './traffic.js';

const MOST_OPEN = 6;
const MOST_TARGETS = 50;
const LOOK_BACK_MS = 6 * HOUR_MS;
const SOURCE = { evidence: 13, accounts: 5 };
const SURGE = { evidence: 16, strangers: { strangers: 12, telling: 8 } };
/** Far less is needed to believe that an attack goes on than that one has begun. */
const STILL_SURGING = { evidence: 5, strangers: 3 };

/** One failure, and all that the detectors work on. */
export interface Step {
  site: SiteState;
  source: SourceState;
  signal: Signal;
  settings: DetectionSettings;
  findings: Finding[];
}

export const findCampaign = (
  { site, signal }: Step,
  test: (campaign: Campaign) => boolean,
): Campaign | undefined =>
  site.campaigns.find((campaign) => test(campaign) && covers(campaign, signal.timeMs));

/** Past the cap, attacks share an incident: ops gains nothing from a seventh page. */
function open({ site, signal, settings }: Step): Campaign {
  const running = site.campaigns.filter(isOpen);
  if (running.length >= MOST_OPEN) return running.at(-1) as Campaign;
  forgetClosed(site);
  const serial = site.campaigns.filter(({ openedAtMs }) => openedAtMs === signal.timeMs).length;
  const campaign = newCampaign(signal, serial, settings);
  site.campaigns.push(campaign);
  return campaign;
}

/**
 * Notes that a campaign is still running. One that the wall clock closed while its events were in a backlog opens
 * again. One that later events closed only takes in what a lagging partition brings.
 */
export function confirm({ site, signal }: Step, campaign: Campaign): void {
  const isNews = signal.timeMs > campaign.confirmedMs;
  campaign.confirmedMs = Math.max(campaign.confirmedMs, signal.timeMs);
  campaign.confirmedAtLogin = site.logins;
  if (campaign.dismissed || endMs(campaign) < site.clockMs) return;
  if ((!isOpen(campaign) && isNews) || (campaign.historic && !signal.historic)) {
    campaign.closedAtMs = null;
    campaign.historic = signal.historic === true;
    delete campaign.told;
  }
}

/** Moves earlier failures into a campaign, and returns them. */
function claim({ site, signal }: Step, campaign: Campaign, test: (attempt: Attempt) => boolean): Attempt[] {
  const isClaimed = (attempt: Attempt): boolean =>
    test(attempt) && Math.abs(signal.timeMs - attempt.timeMs) < 4 * LOOK_BACK_MS;
  const claimed = site.attempts.filter(isClaimed);
  if (claimed.length > 0) site.attempts = site.attempts.filter((attempt) => !isClaimed(attempt));
  for (const attempt of claimed) addAttempt(campaign, attempt);
  return claimed;
}

/** Makes a source part of a campaign, with all that it has done so far. */
export function enlist(step: Step, campaign: Campaign): void {
  const { site, source, signal, findings } = step;
  const claimed = claim(step, campaign, (attempt) => attempt.source === signal.source);
  for (const old of source.tries) {
    // On a busy site the look-back is short, but the source remembers its own tries.
    const isMissing =
      !campaign.spread && !campaign.targets.includes(old.target ?? -1) && source.incidentId === undefined;
    const missing = old.failures - claimed.filter(({ target }) => target === old.target).length;
    if (isMissing && missing > 0) addAttempt(campaign, { ...signal, known: undefined, ...old }, missing);
    if (old.counted && !campaign.spread) {
      recount(site.traffic, old.timeMs, COLUMN.strangers, -1);
      if (old.counted === 'telling') recount(site.traffic, old.timeMs, COLUMN.telling, -1);
      delete old.counted;
    }
  }
  if (source.incidentId !== campaign.id) campaign.hostileSources += 1;
  source.incidentId = campaign.id;
  if (signal.fit !== 'own' && !campaign.dismissed) markHostile(source, signal);
  for (const suspect of source.suspects ?? []) {
    const isNear = suspect.timeMs > (source.tries[0]?.timeMs ?? signal.timeMs) - HOUR_MS;
    if (isNear && isHitFrom(campaign, source, suspect)) enter(campaign, suspect, findings);
  }
  if (campaign.broad) delete source.suspects;
  confirm(step, campaign);
}

/** One address fails on many accounts. */
export function detectSource(step: Step, own: Campaign | undefined): void {
  const { source, signal, settings } = step;
  if (!isActionable(signal) || own?.broad || source.tries.length < 2) return;
  const broad = findCampaign(step, (campaign) => campaign.broad && !campaign.dismissed);
  const isProven =
    source.evidence >= SOURCE.evidence / settings.sensitivity && source.tries.length >= SOURCE.accounts;
  // While an attack runs, an address that acts like it needs less proof, unless many people share it.
  const isAlike =
    broad !== undefined &&
    signal.via !== 'carrier' &&
    source.evidence > 4 &&
    (strangersOf(source).length >= 5 || source.tries.filter(isTelling).length >= (broad.spread ? 2 : 3));
  if (!isProven && !isAlike) return;
  const campaign = broad ?? own ?? open(step);
  campaign.broad = true;
  const span = describeSpan(signal.timeMs - (source.tries[0]?.timeMs ?? signal.timeMs));
  const kind = signal.target === undefined ? 'times' : 'accounts';
  campaign.evidence.source ??= `${signal.source} failed ${kind === 'times' ? '' : 'on '}${source.tries.length} ${kind} in ${span}, with no success to explain it.`;
  enlist(step, campaign);
}

/** One account fails over and over, from wherever. Returns the campaign that it is part of. */
export function detectGuessing(step: Step): Campaign | undefined {
  const { signal, settings } = step;
  const { target, streak = 0, guessing = 0 } = signal;
  if (target === undefined || guessing * settings.sensitivity < 1) return undefined;
  // A spray that comes round often enough piles up on every account, and is still one attack.
  const broad = findCampaign(step, (campaign) => campaign.broad && !campaign.dismissed);
  if (broad && streak < (4 * broad.attempts) / Math.max(1, countDistinct(broad.accounts))) return undefined;
  const campaign =
    findCampaign(
      step,
      (other) => !other.broad && !other.dismissed && countOf(other.sources, signal.source) > 0,
    ) ?? open(step);
  pushCapped(campaign.targets, target, MOST_TARGETS);
  const claimed = claim(
    step,
    campaign,
    (old) => old.target === target && signal.timeMs - old.timeMs < LOOK_BACK_MS,
  );
  if (claimed.length < streak) addAttempt(campaign, signal, streak - claimed.length);
  campaign.evidence.account ??= signal.fast
    ? `One account failed ${streak} times, faster than a person types.`
    : `One account failed ${streak} times from places where its owner has not been.`;
  confirm(step, campaign);
  return campaign;
}

function describeSurge({ channel, strangers, successes, ordinary, fromMs }: Surge, timeMs: number): string {
  const what =
    channel === 'telling'
      ? 'far from their accounts’ usual devices and networks'
      : 'from unfamiliar places or on no account';
  return `${strangers} logins failed ${what} in ${describeSpan(timeMs - fromMs)}, beside ${successes} that succeeded. Up to ${Math.ceil(ordinary)} would be ordinary.`;
}

export const isPartOfSpread = (campaign: Campaign, attempt: Attempt): boolean =>
  attempt.fit !== 'own' &&
  (campaign.spread === 'strangers' || isTelling(attempt) || countOf(campaign.sources, attempt.source) > 0);

/** The whole site has more strangers than is ordinary for it. */
export function detectSurge(step: Step, counted: Channel): void {
  const { site, signal, settings } = step;
  const { timeMs } = signal;
  const running = findCampaign(step, (campaign) => campaign.spread !== undefined);
  const explainedMs = site.explained && timeMs >= site.explained[0] ? site.explained[1] : -Infinity;
  const look = (channel: Channel): Surge | undefined => {
    const goesOn = running?.spread === 'strangers' || running?.spread === channel;
    return findSurge(site.traffic, site.baseline, {
      channel,
      timeMs,
      afterMs: running && !goesOn ? running.firstMs - 1 : explainedMs,
      exceptTelling: running !== undefined && !goesOn,
      leastStrangers: goesOn ? STILL_SURGING.strangers : SURGE.strangers[channel] / settings.sensitivity,
      leastEvidence: goesOn ? STILL_SURGING.evidence : SURGE.evidence / settings.sensitivity,
    });
  };
  const surge = (counted === 'telling' ? look('telling') : undefined) ?? look('strangers');
  if (!surge) return;

  const campaign = running ?? findCampaign(step, (other) => other.broad && !other.dismissed) ?? open(step);
  const isFirst = campaign.spread === undefined;
  campaign.broad = true;
  if (campaign.spread !== 'strangers') campaign.spread = surge.channel;
  campaign.evidence.site ??= describeSurge(surge, timeMs);
  const fromMs = Math.min(surge.fromMs, isFirst ? Infinity : campaign.firstMs);
  const claimed = claim(step, campaign, (old) => old.timeMs >= fromMs && isPartOfSpread(campaign, old));
  if (isFirst) {
    campaign.attempts += Math.max(0, surge.strangers - claimed.length);
    campaign.successes += surge.successes;
  }
  confirm(step, campaign);
  site.explained = [Math.min(fromMs, campaign.firstMs), campaign.confirmedMs];
  site.suspects = site.suspects.filter((suspect) => {
    const isHit = isLikelyHit(site, campaign, suspect);
    if (isHit) enter(campaign, suspect, step.findings);
    return !isHit;
  });
}
