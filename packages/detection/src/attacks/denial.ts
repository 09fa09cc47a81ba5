// Turns an account owner's "No, it wasn't me" into a signal, and takes a mistaken one back.
import type { AccountKey } from '#events';
import type { LoginRef } from '../notice.js';
import { DENIALS, SIGNAL } from '../parameters/attacks.js';
import type { Profile } from '../profile/profile.js';
import { hashOf } from '../stats/hash.js';
import type { Entry, Signal } from './signal.js';
import type { SourceState } from './source.js';

/** What is known of the address that a denied login came from. */
export interface DeniedSource extends Pick<Signal, 'source' | 'via' | 'asn' | 'owner'> {
  /** Other accounts sign in from it without standing out. */
  isShared: boolean;
}

/** Whether an account was there before the occasion, and so is unlikely to be an attacker's own. */
export const isEstablished = ({ devices }: Profile, timeMs: number): boolean =>
  timeMs - (devices[0]?.firstMs ?? timeMs) >= SIGNAL.establishedAfterMs;

export function denialSignal(
  app: string,
  entry: Entry,
  profile: Profile,
  from: DeniedSource,
  nowMs: number,
): Signal {
  const { isShared, ...source } = from;
  const { account, login } = entry;
  // The address of an old login may be someone else's by now.
  const isStale = nowMs - login.timeMs > DENIALS.withinMs;
  return {
    app,
    timeMs: nowMs,
    ...source,
    outcome: 'denied',
    fit: 'far',
    target: hashOf(account),
    known: true,
    established: isEstablished(profile, login.timeMs) || undefined,
    // A stolen cookie is the owner's own, and must not be distrusted on her other accounts.
    knownDevice: login.copiedCookie,
    country: login.place?.country,
    home: hashOf(profile.devices[0]?.firstBlock ?? ''),
    sharedSource: isShared || isStale || undefined,
    entry,
  };
}

/** An incident that the denial helped to open stays, until an operator marks it false. */
export function retractDenial(
  source: SourceState,
  account: AccountKey,
  { eventId }: Pick<LoginRef, 'eventId'>,
): void {
  source.denials &&= source.denials.filter(
    ({ entry }) => entry?.account !== account || entry.login.eventId !== eventId,
  );
  if ((source.denials?.length ?? 0) < DENIALS.alertFrom.established) delete source.reported;
}
