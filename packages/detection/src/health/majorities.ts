// Finds a field that has one value in nearly every login. It needs no past, so it finds what was never right.
import type { Signal } from '../attacks/signal.js';
import { MAJORITY } from '../parameters/health.js';
import { CDN, type Clues, PRIVATE } from './clues.js';
import { halveAbove, hasPast, haveGivenWay, shareOf } from './rhythm.js';
import type { Health, Majority } from './state.js';

type Field = keyof Health['majorities'];
type Vote = readonly [value: string, example: string];

const NO_EMAIL: Vote = ['none', 'none'];

function isProven(health: Health, field: Field, majority: Majority, timeMs: number): boolean {
  const { value, changed, ordinary, sinceMs } = majority;
  const isProxy = value === PRIVATE || value === CDN;
  if (changed + ordinary < MAJORITY.minLogins) return false;
  if (shareOf(majority) < (isProxy ? MAJORITY.proxyShare : MAJORITY.share)) return false;
  const isOneLine = field === 'ip' && !isProxy && !value.startsWith('AS');
  if (isOneLine && timeMs - sinceMs < MAJORITY.oneAddressAfterMs) return false;
  // No client can choose a private address. Any other value must have displaced the site's ordinary logins.
  return value === PRIVATE || !hasPast(health) || haveGivenWay(majority);
}

function count(health: Health, field: Field, vote: Vote | undefined, timeMs: number): void {
  const majority = health.majorities[field];
  if (majority && majority.value === vote?.[0]) {
    majority.changed += 1;
    majority.quiet = 0;
    if (!majority.open && isProven(health, field, majority, timeMs)) majority.open = true;
    halveAbove(majority, MAJORITY.halvedAtLogins);
    return;
  }
  if (majority) {
    majority.ordinary += 1;
    majority.quiet += 1;
    const holds = majority.open
      ? majority.quiet < MAJORITY.endRun && shareOf(majority) >= MAJORITY.endShare
      : majority.changed > majority.ordinary;
    if (holds) return;
  }
  health.majorities[field] = vote && {
    value: vote[0],
    example: vote[1],
    sinceMs: timeMs,
    changed: 1,
    ordinary: 0,
    expected: 0,
    quiet: 0,
  };
}

/** Counts a success. Until the site has witnesses, first logins stand in for them. */
export function watchMajorities(health: Health, signal: Signal, clues: Clues): void {
  const { known, fit, source, via, timeMs } = signal;
  const isSample = hasPast(health) ? clues.witness !== undefined : !known || fit === 'own';
  if (!isSample) return;
  count(health, 'ip', clues.proxy ?? (via === 'trusted' ? undefined : [source, source]), timeMs);
  count(health, 'userAgent', clues.program, timeMs);
  count(health, 'email', clues.noEmail && NO_EMAIL, timeMs);
}
