// Turns a campaign into the incident that ops sees, and decides when they hear of it.
import { CAMPAIGN } from '../../parameters/attacks.js';
import { busiest } from '../../stats/counts.js';
import { countDistinct } from '../../stats/distinct.js';
import type { Finding, Incident, IncidentStage, IncidentType } from '../incident.js';
import { countOfAll } from '../site/kinds.js';
import { type Campaign, isSiteWide, MAX_NETWORKS, MAX_SOURCES, meanGapMs } from './campaign.js';
import { updateSeverity } from './severity.js';

function typeOf(campaign: Campaign, accounts: number, sources: number): IncidentType {
  const { spray, bruteForceAttemptsPerAccount } = CAMPAIGN;
  if (campaign.kind === 'resets') return 'reset_flood';
  if (campaign.kind === 'successes' || campaign.seenKinds) return 'account_takeover';
  if (
    !campaign.broad ||
    (campaign.targets.length > 1 && campaign.attempts >= bruteForceAttemptsPerAccount * accounts)
  )
    return 'brute_force';
  const onRealAccounts = countOfAll(campaign.kinds);
  const isPatient = meanGapMs(campaign) >= spray.minGapMs || campaign.attempts >= spray.minRounds * accounts;
  return onRealAccounts >= spray.realShare * campaign.attempts && isPatient && sources <= spray.maxSources
    ? 'password_spray'
    : 'credential_stuffing';
}

function scopeOf(campaign: Campaign, accounts: number, sources: number): Incident['scope'] {
  if (isSiteWide(campaign)) return 'site';
  if (campaign.kind === 'failures') return campaign.broad || sources === 1 ? 'source' : 'account';
  return accounts === 1 && sources > 1 ? 'account' : 'source';
}

export function incidentOf(app: string, campaign: Campaign): Incident {
  const accounts = Math.min(campaign.attempts, countDistinct(campaign.accounts));
  const sourceCount = Math.min(campaign.attempts, countDistinct(campaign.addresses));
  return {
    id: campaign.id,
    app,
    type: typeOf(campaign, accounts, sourceCount),
    scope: scopeOf(campaign, accounts, sourceCount),
    severity: campaign.severity,
    openedAtMs: campaign.openedAtMs,
    firstAttemptAtMs: campaign.firstMs,
    lastAttemptAtMs: campaign.lastMs,
    closedAtMs: campaign.closedAtMs,
    attempts: campaign.attempts,
    accounts,
    sourceCount,
    sources: busiest(campaign.sources, MAX_SOURCES),
    networks: busiest(campaign.networks, MAX_NETWORKS),
    countries: busiest(campaign.countries, MAX_NETWORKS),
    compromisedCount: campaign.compromisedCount,
    evidence: Object.values(campaign.evidence),
  };
}

export const findingOf = (
  kind: IncidentStage,
  app: string,
  campaign: Campaign,
): Extract<Finding, { incident: Incident }> => ({
  kind,
  incident: incidentOf(app, campaign),
  historic: campaign.historic,
});

const hasGrown = (now: number, before: number, { min, times }: { min: number; times: number }): boolean =>
  now >= Math.max(min, times * before);

function dueStage(campaign: Campaign, timeMs: number): IncidentStage | undefined {
  const { announced, attempts, compromisedCount } = campaign;
  const { worsened } = CAMPAIGN;
  if (!announced) return 'opened';
  if (announced.severity !== campaign.severity || (announced.compromised === 0 && compromisedCount > 0))
    return 'worsened';
  if (timeMs - announced.atMs < worsened.afterMs) return undefined;
  const isWorse =
    hasGrown(attempts, announced.attempts, worsened.attempts) ||
    hasGrown(compromisedCount, announced.compromised, worsened.compromised) ||
    (isSiteWide(campaign) && !announced.siteWide);
  return isWorse ? 'worsened' : undefined;
}

/** What ops should now hear of a campaign, if anything. */
export function announce(app: string, campaign: Campaign, timeMs: number): Finding | undefined {
  if (campaign.closedAtMs !== null) return undefined;
  updateSeverity(campaign);
  const stage = dueStage(campaign, timeMs);
  if (!stage) return undefined;
  const earlierSeverity = campaign.announced?.severity;
  campaign.announced = {
    atMs: timeMs,
    attempts: campaign.attempts,
    compromised: campaign.compromisedCount,
    siteWide: isSiteWide(campaign),
    severity: campaign.severity,
  };
  return { ...findingOf(stage, app, campaign), earlierSeverity };
}
