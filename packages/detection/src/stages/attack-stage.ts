import type { Finding } from '../attacks/incident.js';
import { observe as observeAttacks } from '../attacks/observe.js';
import type { Signal } from '../attacks/signal.js';
import type { SiteState } from '../attacks/site/state.js';
import type { Sources } from '../attacks/source.js';
import { screenSignal } from '../health/screen-signal.js';
import { newHealth } from '../health/state.js';
import { watchHealth } from '../health/watch.js';
import type { DetectionSettings } from '../settings.js';

/** An attack that was running when the fault began has put the site's own proxy on the block list. */
function pardon(sources: Sources, { source, prefix }: Signal): void {
  for (const key of prefix === undefined ? [source] : [source, prefix]) {
    const state = sources.get(key);
    if (state?.incidentId === undefined && state?.hostileUntilMs === undefined) continue;
    sources.set(key, {
      evidence: 0,
      lastMs: state.lastMs,
      tries: [],
      honest: 0,
      expiresAtMs: state.expiresAtMs,
    });
  }
}

/** The attack stage: checks the health of the site's events, and shows the detectors what can be believed. */
export function observe(
  site: SiteState,
  sources: Sources,
  signal: Signal,
  settings: DetectionSettings,
): Finding[] {
  const { clues } = signal;
  if (!clues) return observeAttacks(site, sources, signal, settings);
  const health = (site.health ??= newHealth());
  const problems = watchHealth(health, signal, clues);
  // The detectors store some signals, and have no use for the clues.
  const screened = { ...screenSignal(health, signal, clues), clues: undefined };
  if (screened.distrusted?.includes('ip') && health.problems.some(({ field }) => field === 'ip'))
    pardon(sources, signal);
  const findings = observeAttacks(site, sources, screened, settings);
  return problems.length > 0 ? [...problems, ...findings] : findings;
}
