import type { Finding } from '../incident.js';
import type { DetectionSettings } from '../../settings.js';
import type { Signal } from '../signal.js';
import { DAY_MS, HOUR_MS } from '../../time.js';
import { addAttempt, type Attempt, type Campaign, covers, endMs, newCampaign } from './campaign.js';
import { enter, isHitFrom } from '../attribution/compromised.js';
import { forgetClosed, isOpen, type SiteState } from '../site/state.js';
import { markHostile, type SourceState } from '../source.js';
import { COLUMN, recount } from '../site/traffic.js';

const MOST_OPEN = 6;

/** One login, and all that the detectors work on. */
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

/** The campaign that a source is part of. Once that is over, the source starts afresh. */
export function campaignOfSource(step: Step): Campaign | undefined {
  const { source, signal } = step;
  if (source.incidentId === undefined) return undefined;
  const campaign = findCampaign(step, ({ id }) => id === source.incidentId);
  if (step.site.dismissed.includes(source.incidentId)) delete source.hostileUntilMs;
  if (campaign || signal.timeMs < source.lastMs) return campaign;
  delete source.incidentId;
  Object.assign(source, { evidence: 0, tries: [] });
  return undefined;
}

export const campaignOfTarget = (step: Step): Campaign | undefined =>
  findCampaign(step, ({ targets }) => targets.includes(step.signal.target ?? -1));

/** Past the cap, attacks share an incident: ops gains nothing from a seventh page. */
export function open({ site, signal, settings }: Step): Campaign {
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
export function claim(
  { site, signal }: Step,
  campaign: Campaign,
  test: (attempt: Attempt) => boolean,
): Attempt[] {
  const isClaimed = (attempt: Attempt): boolean =>
    test(attempt) && Math.abs(signal.timeMs - attempt.timeMs) < DAY_MS;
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
