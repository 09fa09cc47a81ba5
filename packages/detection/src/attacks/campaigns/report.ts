import type { Finding, Incident, IncidentStage, IncidentType } from '../incident.js';
import { MINUTE_MS, SECOND_MS } from '../../time.js';
import { type Campaign, meanGapMs, MOST_NETWORKS, MOST_SOURCES } from './campaign.js';
import { busiest } from '../../stats/counts.js';
import { countDistinct } from '../../stats/distinct.js';

/** More addresses than anyone would block by hand. */
const SITE_WIDE_SOURCES = 20;
const WORSENED_AFTER_MS = 5 * MINUTE_MS;

export const isSiteWide = (campaign: Campaign): boolean =>
  campaign.spread !== undefined || (campaign.broad && campaign.hostileSources > SITE_WIDE_SOURCES);

/** Passwords are never seen, so a spray is told by its habits: real accounts, few hosts, and patience or rounds. */
function typeOf(campaign: Campaign, accounts: number, sources: number): IncidentType {
  if (!campaign.broad || (campaign.targets.length > 1 && campaign.attempts >= 10 * accounts))
    return 'brute_force';
  const onRealAccounts = Object.values(campaign.fits.of).reduce((sum, count) => sum + count, 0);
  const isPatient = meanGapMs(campaign) >= 10 * SECOND_MS || campaign.attempts >= 2 * accounts;
  return onRealAccounts >= 0.75 * campaign.attempts && isPatient && sources <= 50
    ? 'password_spray'
    : 'credential_stuffing';
}

export function incidentOf(app: string, campaign: Campaign): Incident {
  const accounts = Math.min(campaign.attempts, countDistinct(campaign.accounts));
  const sourceCount = Math.min(campaign.attempts, countDistinct(campaign.addresses));
  const narrowScope = campaign.broad || sourceCount === 1 ? 'source' : 'account';
  return {
    id: campaign.id,
    app,
    type: typeOf(campaign, accounts, sourceCount),
    scope: isSiteWide(campaign) ? 'site' : narrowScope,
    openedAtMs: campaign.openedAtMs,
    firstAttemptAtMs: campaign.firstMs,
    lastAttemptAtMs: campaign.lastMs,
    closedAtMs: campaign.closedAtMs,
    attempts: campaign.attempts,
    accounts,
    sourceCount,
    sources: busiest(campaign.sources, MOST_SOURCES),
    networks: busiest(campaign.networks, MOST_NETWORKS),
    countries: busiest(campaign.countries, MOST_NETWORKS),
    compromisedCount: campaign.enteredCount,
    evidence: Object.values(campaign.evidence),
  };
}

export const findingOf = (kind: IncidentStage, app: string, campaign: Campaign): Finding => ({
  kind,
  incident: incidentOf(app, campaign),
  historic: campaign.historic,
});

function dueStage(campaign: Campaign, timeMs: number): IncidentStage | undefined {
  const { told, attempts, enteredCount } = campaign;
  if (!told) return 'opened';
  if (told.entered === 0 && enteredCount > 0) return 'worsened';
  if (timeMs - told.atMs < WORSENED_AFTER_MS) return undefined;
  const hasGrown =
    attempts >= Math.max(500, 10 * told.attempts) || enteredCount >= Math.max(10, 5 * told.entered);
  return hasGrown || (isSiteWide(campaign) && !told.siteWide) ? 'worsened' : undefined;
}

/** What ops should now hear of a campaign, if anything. */
export function announce(app: string, campaign: Campaign, timeMs: number): Finding | undefined {
  const stage = campaign.closedAtMs === null ? dueStage(campaign, timeMs) : undefined;
  if (!stage) return undefined;
  campaign.told = {
    atMs: timeMs,
    attempts: campaign.attempts,
    entered: campaign.enteredCount,
    siteWide: isSiteWide(campaign),
  };
  return findingOf(stage, app, campaign);
}

export function describeSpan(spanMs: number): string {
  const [count, unit] =
    spanMs < 2 * MINUTE_MS
      ? [Math.max(1, Math.round(spanMs / SECOND_MS)), 'second']
      : spanMs < 120 * MINUTE_MS
        ? [Math.round(spanMs / MINUTE_MS), 'minute']
        : [Math.round(spanMs / (60 * MINUTE_MS)), 'hour'];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}
