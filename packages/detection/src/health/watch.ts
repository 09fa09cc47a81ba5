import type { Signal } from '../attacks/signal.js';
import type { SiteView } from '../attacks/site/state.js';
import type { Judgement } from '../judgement.js';
import type { Clues } from './clues.js';
import { watchLull } from './lull.js';
import { watchMajorities } from './majorities.js';
import { updateProblems } from './problems.js';
import { watchRetries } from './retries.js';
import { advance } from './rhythm.js';
import { watchSharedIds } from './shared-ids.js';
import { debitShifts, watchShifts } from './shifts.js';
import type { Health, HealthFinding } from './state.js';

/** Adds one login to what is known of the site's events, and returns the problems that open or close with it. */
export function watchHealth(health: Health, signal: Signal, clues: Clues): HealthFinding[] {
  const isSuccess = signal.outcome === 'success';
  const witness = isSuccess && clues.fresh ? clues.witness : undefined;
  const expected = advance(health.rhythm, signal.timeMs, witness !== undefined);
  const { ip, userAgent, email } = health.majorities;
  health.expected += expected;
  for (const shift of health.shifts) shift.expected += expected;
  if (ip) ip.expected += expected;
  if (userAgent) userAgent.expected += expected;
  if (email) email.expected += expected;

  watchLull(health, signal, clues, expected);
  watchRetries(health, signal, clues);
  if (witness !== undefined) watchShifts(health, clues, witness, signal.timeMs);
  else if (isSuccess && clues.fresh) debitShifts(health, clues);
  if (isSuccess && clues.fresh) watchMajorities(health, signal, clues);
  if (isSuccess) watchSharedIds(health, signal, clues);
  return updateProblems(health, signal);
}

/**
 * Live, a whole batch is judged against one copy of the site's view, and the attack stage hears of it only afterwards.
 * This keeps that copy in step, so that a fault which begins within a batch does not cost all of it.
 */
export function lookAhead(site: SiteView | undefined, { signal }: Judgement): void {
  if (site?.health && signal?.clues) watchHealth(site.health, signal, signal.clues);
}
