// What tells one attacker with the right passwords from several people who share an address or a device.
import { TAKEOVER } from '../../parameters/attacks.js';
import type { Observation } from '../observation.js';
import { clientOf, type Signal } from '../signal.js';
import { logOfSize, successesPerMs } from '../site/baseline.js';
import { type Column, COLUMN, sumBetween } from '../site/traffic.js';
import { countIndependent } from './denied-logins.js';

export const shareWith = (logins: Signal[], test: (login: Signal) => boolean): number =>
  logins.filter(test).length / logins.length;

export const spanOf = (logins: Signal[]): number => (logins.at(-1)?.timeMs ?? 0) - (logins[0]?.timeMs ?? 0);

/** The recent logins among these, if they are on more accounts than a family has, and most of those are established. */
export function onManyAccounts(
  { site, signal, settings, source }: Observation,
  suspects: Signal[] = [],
): Signal[] | undefined {
  const logins = suspects.filter(({ timeMs }) => signal.timeMs - timeMs < TAKEOVER.withinMs);
  const needed = Math.min(
    TAKEOVER.accounts.max,
    (TAKEOVER.accounts.min + logOfSize(site.baseline)) / Math.min(1, settings.sensitivity),
  );
  const denials = Math.max(0, countIndependent(source.denials ?? []) - 1);
  if (
    logins.length < TAKEOVER.accounts.withDenials ||
    logins.length + TAKEOVER.denialWeight * denials < needed
  )
    return undefined;
  return shareWith(logins, ({ established }) => established === true) >= TAKEOVER.establishedShare
    ? logins
    : undefined;
}

/** Whether nearly all have the same browser and version as the latest. */
export function isOneClient(logins: Signal[]): boolean {
  const latest = clientOf(logins.at(-1) as Signal);
  return shareWith(logins, (login) => clientOf(login) === latest) >= TAKEOVER.sameShare;
}

/** People who share a school's or a library's computers live near them. An attacker's victims live anywhere. */
export function areNeighbours(logins: Signal[]): boolean {
  const placed = logins.filter(({ distance, via }) => distance !== undefined && via !== 'hosting');
  return (
    placed.length > 0 && shareWith(placed, ({ distance }) => distance === 'local') >= TAKEOVER.localShare
  );
}

/** An app that reports its own server as the client looks like a script that has replaced all ordinary logins. */
export function isOwnBackend({ site }: Observation, logins: Signal[]): boolean {
  const [first] = logins;
  if (!first || first.version !== undefined) return false;
  const sumOf = (column: Column): number => sumBetween(site.traffic, first.timeMs, Infinity, column);
  const { timesUsualRate, shareOfSite } = TAKEOVER.ownBackend;
  return (
    logins.length <= timesUsualRate * successesPerMs(site.baseline) * spanOf(logins) &&
    sumOf(COLUMN.newcomers) >= shareOfSite * sumOf(COLUMN.successes)
  );
}
