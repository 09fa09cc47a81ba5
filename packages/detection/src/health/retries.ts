// Notices that owners' own clients fail at machine speed on several accounts, as one that retries in a loop does.
import type { Signal } from '../attacks/signal.js';
import { RETRY_LOOP } from '../parameters/health.js';
import { pushCapped } from '../stats/capped.js';
import type { Clues } from './clues.js';
import type { Health } from './state.js';

export const hasRetryLoop = (retries: Health['retries']): retries is NonNullable<Health['retries']> =>
  retries !== undefined && retries.witnesses.length >= RETRY_LOOP.accounts;

export function watchRetries(
  health: Health,
  { timeMs, fast, fit, knownDevice }: Signal,
  { witness }: Clues,
): void {
  if (health.retries && timeMs - health.retries.lastMs > RETRY_LOOP.pauseMs) health.retries = undefined;
  if (!fast || fit !== 'own' || !knownDevice || witness === undefined) return;
  const retries = (health.retries ??= { witnesses: [], lastMs: timeMs });
  retries.lastMs = Math.max(retries.lastMs, timeMs);
  if (!retries.witnesses.includes(witness)) pushCapped(retries.witnesses, witness, RETRY_LOOP.accounts);
}
