import { pushCapped } from '../../stats/capped.js';
import type { Finding, Incident } from '../incident.js';
import type { Signal } from '../signal.js';
import { DAY_MS, HOUR_MS } from '../../time.js';
import { type Baseline, newBaseline } from './baseline.js';
import { type Attempt, type Campaign, endMs } from '../campaigns/campaign.js';
import { newPopulation, type Population } from './population.js';
import type { ProxyWatch } from '../proxy.js';
import { findingOf, incidentOf, isSiteWide } from '../campaigns/report.js';
import type { Traffic } from './traffic.js';

/** A closed campaign is kept for its events that are still on their way. In a backlog that is a matter of count. */
const CLOSED_KEPT = { ms: HOUR_MS, logins: 100_000 };
const MOST_CLOSED = 5;
const MOST_DISMISSED = 20;

/** All that the attack side remembers of one app, apart from its sources. Plain JSON of bounded size. */
export interface SiteState {
  format: 1;
  app: string;
  /** How many logins it has seen, and the latest time among them. */
  logins: number;
  clockMs: number;
  traffic: Traffic;
  baseline: Baseline;
  population: Population;
  proxy: ProxyWatch;
  campaigns: Campaign[];
  /** The latest failures and unusual successes that no campaign has claimed, for looking back. */
  attempts: Attempt[];
  suspects: Signal[];
  /** The stretch of traffic that the last site-wide campaign accounts for. */
  explained?: [fromMs: number, toMs: number];
  dismissed: string[];
}

/** The part of a site's state that verdicts need. */
export interface SiteView {
  siteWideAttack: boolean;
  /** Incidents that an operator called false. Their sources are not hostile. */
  dismissed: string[];
  population: Population;
}

export const newSiteState = (app: string): SiteState => ({
  format: 1,
  app,
  logins: 0,
  clockMs: 0,
  traffic: { fine: [], coarse: [] },
  baseline: newBaseline(),
  population: newPopulation(),
  proxy: { logins: 0, privates: 0 },
  campaigns: [],
  attempts: [],
  suspects: [],
  dismissed: [],
});

export const isOpen = (campaign: Campaign): boolean => campaign.closedAtMs === null;

/** It shares its counts with the state, so it is to be stored or used at once. */
export const siteView = (site: SiteState): SiteView => ({
  siteWideAttack: site.campaigns.some((campaign) => isOpen(campaign) && isSiteWide(campaign)),
  dismissed: site.dismissed,
  population: site.population,
});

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
      ? site.clockMs < Math.min(endMs(campaign), campaign.closedAtMs ?? 0) + DAY_MS
      : site.clockMs < endMs(campaign) + CLOSED_KEPT.ms ||
        site.logins < campaign.confirmedAtLogin + CLOSED_KEPT.logins;
  const kept = site.campaigns
    .filter((campaign) => !isOpen(campaign) && isKept(campaign))
    .sort((one, other) => other.confirmedAtLogin - one.confirmedAtLogin)
    .slice(0, MOST_CLOSED);
  site.campaigns = site.campaigns.filter((campaign) => isOpen(campaign) || kept.includes(campaign));
}

/** Closes an incident that an operator calls false. The same traffic opens no other for a day, and is learned. */
export function markIncidentFalse(site: SiteState, incidentId: string, nowMs: number): Finding[] {
  if (!site.dismissed.includes(incidentId)) pushCapped(site.dismissed, incidentId, MOST_DISMISSED);
  const campaign = site.campaigns.find(({ id }) => id === incidentId);
  if (!campaign) return [];
  campaign.dismissed = true;
  if (!isOpen(campaign)) return [];
  campaign.closedAtMs = Math.max(nowMs, campaign.openedAtMs);
  return [findingOf('closed', site.app, campaign)];
}
