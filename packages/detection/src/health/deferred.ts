// If a fault begins during an attack, the site's proxy is blamed within seconds, and the next owners seem to be its hits.
// Listing cannot be taken back, so such a login waits for the next witness, who shows whether the site is well.
import { isOpen } from '../attacks/campaigns/campaign.js';
import type { Signal } from '../attacks/signal.js';
import type { SiteState } from '../attacks/site/state.js';
import type { SourceState } from '../attacks/source.js';
import { DEFERRAL, HEALTH_LIMITS } from '../parameters/health.js';
import { hasBrokenAddresses } from './certainty.js';
import type { Clues } from './clues.js';
import { hasPast } from './rhythm.js';
import type { Health } from './state.js';

/** The address is an attack's, or is a server's that a running attack could come through next. */
export const mayBeBlamed = (
  { campaigns }: SiteState,
  source: SourceState | undefined,
  { via }: Signal,
): boolean => source?.incidentId !== undefined || (via === 'hosting' && campaigns.some(isOpen));

/** Keeps back an owner's device at such an address, while witnesses are coming. Returns whether it did. */
export function defer(health: Health, signal: Signal): boolean {
  const isBusy =
    hasPast(health) && Math.abs(signal.timeMs - (health.lastOrdinaryMs ?? -Infinity)) < DEFERRAL.maxMs;
  if (!isBusy || !signal.knownDevice) return false;
  const deferred = (health.deferred ??= []);
  return deferred.length < HEALTH_LIMITS.deferred && deferred.push(signal) > 0;
}

/** The logins that have waited long enough, given the one that has just come. */
export function takeDue(health: Health, { timeMs, outcome }: Signal, clues: Clues): Signal[] {
  const isOrdinary = outcome === 'success' && clues.witness !== undefined && !clues.changes && !clues.proxy;
  if (isOrdinary) health.lastOrdinaryMs = timeMs;
  const { deferred = [] } = health;
  if (deferred.length === 0) return deferred.slice();
  const isDue = (signal: Signal): boolean =>
    isOrdinary || timeMs - signal.timeMs >= DEFERRAL.maxMs || hasBrokenAddresses(health);
  health.deferred = deferred.filter((signal) => !isDue(signal));
  return deferred.filter(isDue);
}
