// Sorts logins into kinds by what tells an attacker's from an owner's, and counts them.
import { ATTRIBUTION } from '../../parameters/attacks.js';
import type { Fit, Signal } from '../signal.js';

type Login = Pick<Signal, 'fit' | 'knownDevice' | 'kmAway' | 'via'>;

/** A count for each kind: familiarity, by whether the device is known, by where the login is. It is stored by index. */
export type Kinds = number[];

const FITS: Record<Fit, number> = { own: 0, near: 1, strange: 2, far: 3, blank: 4 };
const PLACES = { unknown: 0, local: 1, away: 2, carrier: 3 };

function placeOf({ via, kmAway }: Login): number {
  if (via === 'carrier') return PLACES.carrier;
  if (kmAway === undefined) return PLACES.unknown;
  return kmAway > ATTRIBUTION.awayFromKm ? PLACES.away : PLACES.local;
}

const indexOf = (login: Login): number => FITS[login.fit] * 8 + (login.knownDevice ? 4 : 0) + placeOf(login);

export const newKinds = (): Kinds => new Array<number>(40).fill(0);

export const countOfKind = (kinds: Kinds, login: Login): number => kinds[indexOf(login)] ?? 0;

export function addKind(kinds: Kinds, login: Login, amount = 1): void {
  const index = indexOf(login);
  kinds[index] = (kinds[index] ?? 0) + amount;
}

export const countOfAll = (kinds: Kinds): number => kinds.reduce((sum, count) => sum + count, 0);
