// Decides which fields of one login cannot be believed.
import type { Signal } from '../attacks/signal.js';
import { isCertain, isCredible } from './certainty.js';
import { type Clues, networkValues } from './clues.js';
import type { Change, ClientField, Health, Shift } from './state.js';

/** What a login carries, in the terms of shifts and majorities. */
export interface Carried {
  /** Its address as a source, a prefix and a network, and its browser family. */
  values: () => string[];
}

export const changeTo = ({ changes }: Clues, shift: Shift): Change | undefined =>
  changes?.find(({ value }) => value === shift.value);

function applies(shift: Shift, clues: Clues, carried: Carried): boolean {
  const change = changeTo(clues, shift);
  if (isCertain(shift)) return change !== undefined || carried.values().includes(shift.value);
  return change?.excusable === true && isCredible(shift);
}

/** A login may look unusual only because histories are lost, or because many owners have just moved to its network. */
export const mayBeSitesDoing = ({ problems, shifts }: Health, { asn, country }: Signal): boolean =>
  problems.some(({ field }) => field === 'userId') ||
  shifts.some((shift) => isCredible(shift) && networkValues(asn, country).includes(shift.value));

/** On most days this holds for every login, and spares it the rest. */
export const isAllBelieved = ({ shifts, majorities }: Health, { outdated }: Clues): boolean =>
  shifts.length === 0 && !outdated && !majorities.ip?.open && !majorities.userAgent?.open;

export function distrustedFields(health: Health, clues: Clues, carried: Carried): ClientField[] {
  const fields: ClientField[] = [];
  const { ip, userAgent } = health.majorities;
  // One ordinary line may be the office that everyone works in. Without its place, a takeover from abroad would pass.
  if (ip?.open && ip.value === clues.proxy?.[0]) fields.push('ip');
  if (userAgent?.open && userAgent.value === clues.program?.[0]) fields.push('userAgent');
  if (clues.outdated) fields.push('deviceId');
  for (const shift of health.shifts) {
    if (!fields.includes(shift.field) && applies(shift, clues, carried)) fields.push(shift.field);
  }
  return fields;
}
