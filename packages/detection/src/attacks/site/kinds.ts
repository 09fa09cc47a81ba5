// Sorts logins into kinds by what tells an attacker's from an owner's, and counts them.
import type { Fit, Signal } from '../signal.js';

type Login = Pick<Signal, 'fit' | 'knownDevice' | 'distance' | 'via'>;

/** A count for each kind: familiarity, by whether the device is known, by where the login is. It is stored by index. */
export type Kinds = number[];

const FITS: Record<Fit, number> = { own: 0, near: 1, strange: 2, far: 3, blank: 4 };
const PLACES = { unknown: 0, local: 1, away: 2, elsewhere: 3, carrier: 4 };
const PLACE_COUNT = Object.keys(PLACES).length;

const indexOf = ({ fit, knownDevice, via, distance }: Login): number =>
  (2 * FITS[fit] + (knownDevice ? 1 : 0)) * PLACE_COUNT +
  PLACES[via === 'carrier' ? via : (distance ?? 'unknown')];

export const newKinds = (): Kinds => new Array<number>(2 * Object.keys(FITS).length * PLACE_COUNT).fill(0);

export const countOfKind = (kinds: Kinds, login: Login): number => kinds[indexOf(login)] ?? 0;

export function addKind(kinds: Kinds, login: Login, amount = 1): void {
  const index = indexOf(login);
  kinds[index] = (kinds[index] ?? 0) + amount;
}

export const countOfAll = (kinds: Kinds): number => kinds.reduce((sum, count) => sum + count, 0);
