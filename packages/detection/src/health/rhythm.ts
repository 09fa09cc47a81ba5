import { CERTAINTY, RHYTHM, WITNESS } from '../parameters/health.js';
import { rounded } from '../stats/decay.js';
import { DAY_MS, HOUR_MS } from '../time.js';
import { type Health, noHours, type Rhythm, type Span } from './state.js';

const hourOf = (timeMs: number): number => Math.floor((timeMs % DAY_MS) / HOUR_MS);

function turnDay(rhythm: Rhythm, day: number): void {
  const { today } = rhythm;
  if (today.some((count) => count > 0)) {
    rhythm.days += 1;
    const weight = 1 / Math.min(rhythm.days, RHYTHM.days);
    rhythm.usual = rhythm.usual.map((usual, hour) => rounded(usual + ((today[hour] ?? 0) - usual) * weight));
  }
  rhythm.day = day;
  rhythm.today = noHours();
}

/** Moves the clock to a login, and returns how many witnesses the time since the last one usually brings. */
export function advance(rhythm: Rhythm, timeMs: number, isWitness: boolean): number {
  const elapsedMs = timeMs - rhythm.clockMs;
  // A late login leaves the clock alone, unless it shows that the clock had been set by a wrong time.
  if (elapsedMs > 0 || elapsedMs < -DAY_MS) {
    rhythm.clockMs = timeMs;
    const day = Math.floor(timeMs / DAY_MS);
    if (day !== rhythm.day) turnDay(rhythm, day);
  }
  const hour = hourOf(timeMs);
  if (isWitness) rhythm.today[hour] = (rhythm.today[hour] ?? 0) + 1;
  return Math.min(RHYTHM.maxPerGap, ((rhythm.usual[hour] ?? 0) * Math.max(0, elapsedMs)) / HOUR_MS);
}

export const witnessesPerDay = ({ usual }: Rhythm): number => usual.reduce((sum, count) => sum + count, 0);

export const hasPast = ({ witnesses }: Health): boolean => witnesses >= WITNESS.minForPast;

/** Whether the site's ordinary logins have gone missing. An attacker can add logins, but he cannot take any away. */
export function haveGivenWay({ ordinary, expected }: Span): boolean {
  if (ordinary > CERTAINTY.maxOrdinaryShare * expected) return false;
  // The log-likelihood ratio of two Poisson rates: the one seen, and the one expected.
  const evidence = expected - ordinary + (ordinary > 0 ? ordinary * Math.log(ordinary / expected) : 0);
  return evidence >= CERTAINTY.missingEvidence;
}

export const shareOf = ({ changed, ordinary }: Span): number => changed / (changed + ordinary);

/** Lets a span's recent logins weigh most. */
export function halveAbove(span: Span, maxLogins: number): void {
  if (span.changed + span.ordinary <= maxLogins) return;
  span.changed /= 2;
  span.ordinary /= 2;
  span.expected /= 2;
}
