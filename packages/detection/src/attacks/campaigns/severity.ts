import { SEVERITY } from '../../parameters/attacks.js';
import { isAtLeast, type Severity } from '../incident.js';
import { type Campaign, isSiteWide } from './campaign.js';

function isSmall({ attempts, sources, firstMs, lastMs }: Campaign): boolean {
  const { attemptsBySource, attemptsInAll, sustained } = SEVERITY;
  if (attempts >= attemptsInAll) return false;
  if (attempts >= sustained.attempts && lastMs - firstMs >= sustained.forMs) return false;
  return attempts < attemptsBySource || Object.values(sources.of).every((count) => count < attemptsBySource);
}

function severityNow(campaign: Campaign): Severity {
  if (campaign.compromisedCount > 0 || isSiteWide(campaign)) return 'critical';
  const isAimed = campaign.kind !== 'failures' || (campaign.guessed?.length ?? 0) > 0;
  return isAimed || !isSmall(campaign) ? 'warning' : 'info';
}

/** It never falls, so whoever was told that an incident opened is also told that it closed. */
export function updateSeverity(campaign: Campaign): void {
  const now = severityNow(campaign);
  if (isAtLeast(now, campaign.severity)) campaign.severity = now;
}
