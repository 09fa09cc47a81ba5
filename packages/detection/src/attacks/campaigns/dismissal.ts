// What becomes of a campaign that an operator calls a false alarm.
import { DISMISSAL } from '../../parameters/attacks.js';
import { pushCapped } from '../../stats/capped.js';
import { fade } from '../../stats/decay.js';
import type { Finding } from '../incident.js';
import type { Observation } from '../observation.js';
import type { SiteState } from '../site/state.js';
import { type Campaign, isOpen, isSiteWide, meanGapMs, networkNameOf } from './campaign.js';
import { mayHaveTrait, resembles } from './likeness.js';
import { findingOf } from './report.js';

const MAX_DISMISSED = 20;

function paceOf(campaign: Campaign): Campaign['pace'] {
  const gapMs = Math.max(1, meanGapMs(campaign));
  const halfLifeMs = Math.max(DISMISSAL.pace.minHalfLifeMs, DISMISSAL.pace.halfLifeGaps * gapMs);
  const usual = Math.min(campaign.attempts, halfLifeMs / (gapMs * Math.LN2));
  return { halfLifeMs, usual, recent: usual, atMs: campaign.lastMs };
}

/** Closes an incident as a false alarm. While the same traffic goes on, it opens no other. */
export function markIncidentFalse(site: SiteState, incidentId: string, nowMs: number): Finding[] {
  if (!site.dismissed.includes(incidentId)) pushCapped(site.dismissed, incidentId, MAX_DISMISSED);
  site.sharedDevices = site.sharedDevices.filter((device) => device.incidentId !== incidentId);
  const campaign = site.campaigns.find(({ id }) => id === incidentId);
  if (!campaign || campaign.dismissed) return [];
  campaign.dismissed = true;
  if (isSiteWide(campaign)) campaign.pace = paceOf(campaign);
  if (!isOpen(campaign)) return [];
  campaign.closedAtMs = Math.max(nowMs, campaign.openedAtMs);
  return [findingOf('closed', site.app, campaign)];
}

export function unmarkIncidentFalse(site: SiteState, incidentId: string): void {
  site.dismissed = site.dismissed.filter((id) => id !== incidentId);
  const campaign = site.campaigns.find(({ id }) => id === incidentId);
  delete campaign?.dismissed;
  delete campaign?.pace;
}

/**
 * Whether a login is more of the site-wide traffic that was called harmless, and so counts for nothing. It must look
 * the same and keep the same pace. Traffic that is different, faster, or comes after a pause is judged afresh.
 */
export function absorbIfDismissed({ site, signal }: Observation, kind: Campaign['kind']): boolean {
  const { timeMs } = signal;
  for (const campaign of site.campaigns) {
    const { pace } = campaign;
    if (!pace || campaign.kind !== kind || timeMs > (campaign.closedAtMs ?? 0) + DISMISSAL.maxMs) continue;
    const recent = pace.recent * fade(timeMs - pace.atMs, pace.halfLifeMs);
    const isSame =
      recent >= pace.usual * DISMISSAL.pace.minShare &&
      recent <= pace.usual * DISMISSAL.pace.maxShare &&
      resembles(campaign, signal) &&
      mayHaveTrait(campaign, campaign.families, signal.family) &&
      mayHaveTrait(campaign, campaign.networks, networkNameOf(signal));
    if (!isSame) continue;
    pace.recent = recent + 1;
    pace.atMs = campaign.confirmedMs = Math.max(pace.atMs, timeMs);
    return true;
  }
  return false;
}
