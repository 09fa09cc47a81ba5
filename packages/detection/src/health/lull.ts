// Notices that established accounts have stopped signing in, and tells why from what comes instead.
import type { Signal } from '../attacks/signal.js';
import { LULL } from '../parameters/health.js';
import type { Clues } from './clues.js';
import type { Health, Lull } from './state.js';

function causeOf({ expected, firstLogins, ownFailures }: Lull): Lull['cause'] {
  if (expected < LULL.minExpected) return undefined;
  if (firstLogins >= LULL.firstLoginShare * expected) return 'new_ids';
  return ownFailures >= LULL.ownFailures ? 'no_successes' : undefined;
}

const newLull = (sinceMs: number): Lull => ({
  sinceMs,
  expected: 0,
  witnesses: 0,
  successes: 0,
  firstLogins: 0,
  ownFailures: 0,
});

export function watchLull(health: Health, signal: Signal, clues: Clues, expected: number): void {
  const { timeMs, outcome, known, fit, target } = signal;
  const lull = (health.lull ??= newLull(timeMs));
  lull.expected += expected;
  if (outcome === 'success') {
    lull.successes += 1;
    // Failures count only while hardly anyone gets in between them.
    if (lull.successes % LULL.endWitnesses === 0) lull.ownFailures = 0;
    if (!known) lull.firstLogins += 1;
    if (clues.witness !== undefined && clues.fresh) lull.witnesses += 1;
  } else if (
    outcome === 'failure' &&
    clues.witness !== undefined &&
    fit === 'own' &&
    target !== lull.lastTarget
  ) {
    lull.ownFailures += 1;
    lull.lastTarget = target;
    // An outage that lets a few through is not over with each few.
    if (lull.cause === 'no_successes') lull.witnesses = Math.max(0, lull.witnesses - 1);
  }
  if (lull.witnesses >= (lull.cause === 'no_successes' ? LULL.endOutageWitnesses : LULL.endWitnesses))
    health.lull = newLull(timeMs);
  else lull.cause ??= causeOf(lull);
}
