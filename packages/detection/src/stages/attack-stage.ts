import type { Finding } from '../attacks/incident.js';
import { observe as observeAttacks } from '../attacks/observe.js';
import type { Signal } from '../attacks/signal.js';
import type { SiteState } from '../attacks/site/state.js';
import type { Sources } from '../attacks/source.js';
import { hasBrokenAddresses } from '../health/certainty.js';
import { defer, mayBeBlamed, takeDue } from '../health/deferred.js';
import { screenSignal } from '../health/screen-signal.js';
import { type Health, newHealth } from '../health/state.js';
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

function screened(health: Health, sources: Sources, signal: Signal): Signal {
  const believed = signal.clues ? screenSignal(health, signal, signal.clues) : signal;
  if (believed.distrusted?.includes('ip') && hasBrokenAddresses(health)) pardon(sources, signal);
  return believed;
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
  const findings: Finding[] = watchHealth(health, signal, clues);
  const due = takeDue(health, signal, clues).map((earlier) => screened(health, sources, earlier));
  const believed = screened(health, sources, signal);
  const mayBeListed = believed.entry !== undefined && mayBeBlamed(site, sources.get(signal.source), believed);
  if (!mayBeListed || !defer(health, believed)) due.push(believed);
  // The detectors store unusual successes, and have no use for the clues.
  for (const each of due)
    findings.push(
      ...observeAttacks(site, sources, each.entry ? { ...each, clues: undefined } : each, settings),
    );
  return findings;
}

/** The logins that `observe` may take up again. Live, their sources must be read with a batch's own. */
export const deferredSignals = ({ health }: SiteState): Signal[] => health?.deferred ?? [];
