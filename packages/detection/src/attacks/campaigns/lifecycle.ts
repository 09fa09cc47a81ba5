// Opens campaigns, keeps them running, and closes them.
import { CAMPAIGN } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import type { Finding, Incident } from '../incident.js';
import type { Observation } from '../observation.js';
import type { SiteState } from '../site/state.js';
import { type Campaign, endMs, isOpen, newCampaign } from './campaign.js';
import { findingOf, incidentOf } from './report.js';

const MAX_OPEN = 6;
const MAX_CLOSED = 5;
const MAX_DISMISSED = 20;

/** Memory is bounded, so past the limit attacks share the newest incident. */
export function openCampaign({ site, signal, settings }: Observation): Campaign {
  const running = site.campaigns.filter(isOpen);
  if (running.length >= MAX_OPEN) return running.at(-1) as Campaign;
  forgetClosed(site);
  const serial = site.campaigns.filter(({ openedAtMs }) => openedAtMs === signal.timeMs).length;
  const campaign = newCampaign(signal, serial, settings);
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
  if ((!isOpen(campaign) && isNews) || (campaign.historic && !signal.historic)) {
    campaign.closedAtMs = null;
    campaign.historic = signal.historic === true;
    delete campaign.announced;
  }
}

export const openIncidents = (site: SiteState): Incident[] =>
  site.campaigns.filter(isOpen).map((campaign) => incidentOf(site.app, campaign));

/** Closes the incidents that have been quiet for long enough. Should more of one arrive after all, it opens again. */
export function closeQuiet(site: SiteState, nowMs: number): Finding[] {
  const findings: Finding[] = [];
  for (const campaign of site.campaigns) {
    if (!isOpen(campaign) || nowMs <= endMs(campaign)) continue;
    campaign.closedAtMs = endMs(campaign);
    findings.push(findingOf('closed', site.app, campaign));
  }
  return findings;
}

export function forgetClosed(site: SiteState): void {
  const isKept = (campaign: Campaign): boolean =>
    campaign.dismissed
      ? site.clockMs < Math.min(endMs(campaign), campaign.closedAtMs ?? 0) + CAMPAIGN.dismissedKeptMs
      : site.clockMs < endMs(campaign) + CAMPAIGN.closedKept.ms ||
        site.logins < campaign.confirmedAtLogin + CAMPAIGN.closedKept.logins;
  const kept = site.campaigns
    .filter((campaign) => !isOpen(campaign) && isKept(campaign))
    .sort((one, other) => other.confirmedAtLogin - one.confirmedAtLogin)
    .slice(0, MAX_CLOSED);
  site.campaigns = site.campaigns.filter((campaign) => isOpen(campaign) || kept.includes(campaign));
}

/** Closes an incident that an operator calls false. The same traffic opens no other for a day, and is learned. */
export function markIncidentFalse(site: SiteState, incidentId: string, nowMs: number): Finding[] {
  if (!site.dismissed.includes(incidentId)) pushCapped(site.dismissed, incidentId, MAX_DISMISSED);
  const campaign = site.campaigns.find(({ id }) => id === incidentId);
  if (!campaign) return [];
  campaign.dismissed = true;
  if (!isOpen(campaign)) return [];
  campaign.closedAtMs = Math.max(nowMs, campaign.openedAtMs);
  return [findingOf('closed', site.app, campaign)];
}
