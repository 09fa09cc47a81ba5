import { learnAddressStability } from './address-stability.js';
import type { Comparison } from './compare.js';
import { addDevice, adoptCookie } from './devices.js';
import { forgiveStreak } from './failures.js';
import { findHabit, learnHabits, listKeys } from './habits.js';
import type { Login } from './login.js';
import { isFixedLine, isTunnel } from './network-kinds.js';
import { positionOf } from './position.js';
import type { DeviceRecord, Profile } from './profile.js';

/**
 * The device that a success is filed under. An unusual login that has a known device's user agent, but not its
 * cookie, gets a record of its own, so that denying it leaves the owner's device alone.
 */
export function fileUnderDevice(
  profile: Profile,
  login: Login,
  { match }: Comparison,
  isUnusual: boolean,
): DeviceRecord {
  if (!match) return addDevice(profile, login);
  const { record, likeness } = match;
  const isOtherCookie =
    likeness === 'missing_cookie' || (likeness !== 'cookie' && login.cookie !== undefined);
  const isAwaitingAnswer = record.logins === 0 && record.revokedAtMs === undefined;
  return isUnusual && isOtherCookie && !isAwaitingAnswer ? addDevice(profile, login) : record;
}

/** Adds a trusted login's device, network and position to what the account usually does. */
export function learn(
  profile: Profile,
  login: Login,
  { keys, where }: Comparison,
  record: DeviceRecord,
): void {
  const { network, timeMs } = login;
  const here = findHabit(profile, keys.prefix);
  if (here && here[3] !== record.id && network.block !== record.firstBlock) record.mingles = true;
  adoptCookie(record, login.cookie);
  record.logins += 1;
  profile.logins += 1;
  learnHabits(profile, listKeys(keys), record.id, timeMs);
  if (isFixedLine(network))
    learnAddressStability(record, timeMs, where === 'new' ? undefined : where === 'network');
  const position = isTunnel(network) ? undefined : positionOf(login);
  if (position && timeMs >= (profile.fix?.[0] ?? -Infinity)) profile.fix = position;
  forgiveStreak(profile, login);
}
