// Opens campaigns, keeps them running, and closes them.
import { CAMPAIGN, DISMISSAL } from '../../parameters/attacks.js';
import { rounded } from '../../stats/decay.js';
import type { Finding, Incident } from '../incident.js';
import type { Observation } from '../observation.js';
import type { SiteState } from '../site/state.js';
import { type Campaign, endMs, isOpen, newCampaign } from './campaign.js';
import { noiseAt } from './likeness.js';
import { findingOf, incidentOf } from './report.js';

const MAX_OPEN = 20;
const MAX_CLOSED = 5;

function close(site: SiteState, campaign: Campaign, atMs: number): Finding {
  campaign.closedAtMs = atMs;
  if (campaign.severity === 'info')
    site.noise = { count: rounded(noiseAt(site, atMs) + 1), atMs: Math.max(atMs, site.noise.atMs) };
  if (campaign.faint) site.faintEndedMs = campaign.confirmedMs;
  return findingOf('closed', site.app, campaign);
}

/**
 * Memory is bounded. At the limit the background noise that has been quiet for longest is closed early.
 * If there is none, the attack joins the newest incident of its kind.
 */
export function openCampaign(observation: Observation, kind: Campaign['kind'] = 'failures'): Campaign {
  const { site, signal, settings, findings } = observation;
  const running = site.campaigns.filter(isOpen);
  if (running.length >= MAX_OPEN) {
    const [stalest] = running
      .filter(({ severity }) => severity === 'info')
      .sort((one, other) => one.confirmedMs - other.confirmedMs);
    const shared = running.findLast((campaign) => campaign.kind === kind);
    if (stalest) findings.push(close(site, stalest, Math.max(signal.timeMs, stalest.openedAtMs)));
    else if (shared) return shared;
    site.campaigns = site.campaigns.filter((campaign) => campaign !== stalest);
  }
  forgetClosed(site);
  const serial = site.campaigns.filter(({ openedAtMs }) => openedAtMs === signal.timeMs).length;
  const campaign = newCampaign(signal, kind, serial, settings);
  site.campaigns.push(campaign);
  return campaign;
}

/**
 * Notes that a campaign is still running. If the wall clock closed it while its events waited in a backlog, it
 * opens again. If later events closed it, it stays closed and only counts what a lagging partition brings.
 */
export function confirm({ site, signal }: Observation, campaign: Campaign): void {
  const isNews = signal.timeMs > campaign.confirmedMs;
  campaign.confirmedMs = Math.max(campaign.confirmedMs, signal.timeMs);
  campaign.confirmedAtLogin = site.logins;
  if (campaign.dismissed || endMs(campaign) < site.clockMs) return;
  campaign.paused = undefined;
  if ((!isOpen(campaign) && isNews) || (campaign.historic && !signal.historic)) {
    campaign.closedAtMs = null;
    campaign.historic = signal.historic === true;
    campaign.announced = undefined;
  }
}

export const openIncidents = (site: SiteState): Incident[] =>
  site.campaigns.filter(isOpen).map((campaign) => incidentOf(site.app, campaign));

/** Closes the incidents that have been quiet for long enough. One that comes and goes is only paused at first. */
export function closeQuiet(site: SiteState, nowMs: number): Finding[] {
  const findings: Finding[] = [];
  for (const campaign of site.campaigns) {
    if (!isOpen(campaign) || nowMs <= endMs(campaign)) continue;
    const closesAtMs = endMs(campaign) + (campaign.recurring ? CAMPAIGN.recurring.pauseMs : 0);
    if (nowMs > closesAtMs) findings.push(close(site, campaign, closesAtMs));
    else campaign.paused = true;
  }
  return findings;
}

export function forgetClosed(site: SiteState): void {
  const isKept = (campaign: Campaign): boolean =>
    campaign.dismissed
      ? site.clockMs <
        Math.min(endMs(campaign) + CAMPAIGN.closedKept.ms, (campaign.closedAtMs ?? 0) + DISMISSAL.maxMs)
      : site.clockMs < endMs(campaign) + CAMPAIGN.closedKept.ms ||
        site.logins < campaign.confirmedAtLogin + CAMPAIGN.closedKept.logins;
  const rank = (campaign: Campaign): number =>
    campaign.dismissed ? Number.MAX_SAFE_INTEGER : campaign.confirmedAtLogin;
  const kept = site.campaigns
    .filter((campaign) => !isOpen(campaign) && isKept(campaign))
    .sort((one, other) => rank(other) - rank(one))
    .slice(0, MAX_CLOSED);
  site.campaigns = site.campaigns.filter((campaign) => isOpen(campaign) || kept.includes(campaign));
}
