// How far a shift is believed. A few accounts can start one, so it earns its effects step by step.
import { CERTAINTY, CREDIT, SHIFT } from '../parameters/health.js';
import { haveGivenWay, witnessesPerDay } from './rhythm.js';
import type { Health, Shift } from './state.js';

/** A venue or a new office brings owners together on an ordinary line, on top of the usual traffic. */
const mayBeCrowd = ({ field, kind }: Shift): boolean => field === 'ip' && kind === 'ordinary';

/** A crowd is in a few places. A provider that renumbers its lines moves people to many. */
const isInOnePlace = (shift: Shift): boolean =>
  mayBeCrowd(shift) && (shift.prefixes?.length ?? 0) <= CERTAINTY.maxCrowdPrefixes;

function isAddedTraffic({ changed, ordinary, expected }: Shift): boolean {
  const { addedFromOrdinaryShare, addedFactor, addedMargin, pendingPace } = CERTAINTY;
  // In a short burst, the ordinary logins may be missing by chance.
  const factor = ordinary >= addedFromOrdinaryShare * expected ? addedFactor : pendingPace;
  return changed >= addedMargin + factor * Math.max(ordinary, expected);
}

/** The owners' other fields come with it. It is enough to excuse the logins that show such fields themselves. */
export const isCredible = (shift: Shift): boolean =>
  shift.credit >= CREDIT.needed && shift.kind !== 'tunnel' && (mayBeCrowd(shift) || !isAddedTraffic(shift));

/** No attacker could have made it. It applies to every login with its value. */
export const isCertain = ({ total, broad }: Shift): boolean => total === true || broad === true;

/** Ops is told. Stolen cookies that are used in bulk look like a faulty proxy, so excusing them must not be silent. */
export const isReported = (shift: Shift): boolean => isCertain(shift) || shift.notable === true;

/** Whether the site's addresses are surely wrong. */
export const hasBrokenAddresses = ({ shifts, majorities }: Health): boolean =>
  majorities.ip?.open === true || shifts.some((shift) => shift.field === 'ip' && isCertain(shift));

/** Where several fields break together, none can vouch for another. */
const mayBeFault = ({ credit, blind }: Shift): boolean => credit >= CREDIT.needed || blind === true;

/** No ordinary login has come since it began, and it keeps their pace. It is about to be certain, or to be broken. */
export const isPending = (shift: Shift): boolean =>
  shift.ordinary < 1 &&
  mayBeFault(shift) &&
  shift.changed <= CREDIT.needed + CERTAINTY.pendingPace * shift.expected;

/** The value is to be learned after all. What everyone has, or a server's, never is. */
export const isPermanent = (shift: Shift, timeMs: number): boolean =>
  shift.kind === 'ordinary' &&
  timeMs - shift.openedAtMs >= SHIFT.permanentAfterMs &&
  shift.own < SHIFT.maxRunShare * shift.all;

export function updateCertainty(health: Health, shift: Shift): void {
  const { changed, ordinary, witnesses, byChance } = shift;
  if (haveGivenWay(shift) && changed >= 2 * ordinary && mayBeFault(shift)) shift.total = true;
  else if (ordinary > changed && !shift.broad) delete shift.total;

  const { broadShareOfDay, minBroad, maxBroad, crowdFactor } = CERTAINTY;
  if (shift.broad || witnesses.length < minBroad) return;
  if ((shift.returns ?? 0) >= CERTAINTY.minReturns && isCredible(shift) && !isInOnePlace(shift))
    shift.notable = true;
  const needed = Math.min(maxBroad, Math.max(minBroad, broadShareOfDay * witnessesPerDay(health.rhythm)));
  if (witnesses.length - byChance < needed * (isInOnePlace(shift) ? crowdFactor : 1)) return;
  if (!shift.total && !isCredible(shift)) return;
  shift.broad = true;
  shift.witnesses = [];
}
