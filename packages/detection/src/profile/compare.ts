import type { Signal } from '../attacks/signal.js';
import type { DetectionSettings } from '../settings.js';
import { type DeviceMatch, isTrusted, type Likeness, matchDevice } from './device-match.js';
import { type HabitKeys, habitKeysOf, habitStrength, knowsAnyCountry } from './habits.js';
import type { Login } from './login.js';
import { isHosted, isRoaming, isTunnel } from './network-kinds.js';
import type { Profile, Visit } from './profile.js';
import { findVisit, isDistrusted } from './visits.js';

/**
 * The narrowest thing around a login's address that the account has used: the `ip` itself, its `prefix`, its
 * `network`, or nothing, which is `new`. The operator vouches for a `trusted` address. A `private` one tells nothing.
 */
export type NetworkMatch = 'trusted' | 'ip' | 'prefix' | 'network' | 'new' | 'private';

/** Device and network in one word: `own`, `near`, `strange`, `far` or `blank`. See the glossary in the README. */
export type Familiarity = Signal['fit'];

/** How a login compares with its account's profile. */
export interface Comparison {
  hasHistory: boolean;
  /** The stored device that the login most likely belongs to, trusted or not. */
  match: DeviceMatch | undefined;
  /** `new` unless the matching device is trusted. */
  device: Likeness | 'new';
  where: NetworkMatch;
  newCountry: boolean;
  /** A data centre or VPN that the account has not used. */
  newHosting: boolean;
  keys: HabitKeys;
  /** The earlier unusual login of this client, if there was one. */
  visit: Visit | undefined;
  familiarity: Familiarity;
}

export const isFamiliarPlace = (where: NetworkMatch): boolean =>
  where === 'trusted' || where === 'ip' || where === 'prefix';

function matchNetwork(profile: Profile, { network, timeMs }: Login, keys: HabitKeys): NetworkMatch {
  if (network.trusted) return 'trusted';
  if (network.kind === 'private') return 'private';
  if (habitStrength(profile, keys.prefix, timeMs) > 0) {
    return profile.devices.some((record) => record.lastIp === network.ip && isTrusted(record))
      ? 'ip'
      : 'prefix';
  }
  return habitStrength(profile, keys.network, timeMs) > 0 ? 'network' : 'new';
}

function familiarityOf(login: Login, comparison: Comparison): Familiarity {
  const { device, where } = comparison;
  if (isDistrusted(comparison.visit)) return 'far';
  if (device === 'cookie' || where === 'trusted') return 'own';
  // A new device at home is the owner's. Next door, or on a VPN that all its customers share, it need not be.
  if (isFamiliarPlace(where))
    return device === 'new' && (where === 'prefix' || isHosted(login.network)) ? 'near' : 'own';
  const isNewScript = device === 'new' && login.device.kind === 'script';
  if (comparison.newCountry || comparison.newHosting || isNewScript) return 'far';
  if (!comparison.hasHistory) return 'blank';
  if (where === 'new') return device === 'user_agent' ? 'near' : 'strange';
  return device === 'user_agent' || (device !== 'new' && isRoaming(login.network)) ? 'own' : 'near';
}

function visitOf(
  profile: Profile,
  { record, likeness }: DeviceMatch,
  block: string,
  keys: HabitKeys,
  where: NetworkMatch,
): Visit | undefined {
  const visit = findVisit(profile, { device: record.id, block }, keys.network);
  if (visit || likeness !== 'cookie' || record.logins > 0 || where === 'new') return visit;
  // The owner has been asked about this very device. Another address on one of her networks is no new question.
  return profile.visits?.find(({ device, state }) => device === record.id && state === 'held');
}

export function compare(profile: Profile, login: Login, settings: DetectionSettings): Comparison {
  const { network, place, timeMs } = login;
  const keys = habitKeysOf(network, place);
  const match = matchDevice(profile, login, settings);
  const where = matchNetwork(profile, login, keys);
  const mayBeAbroad = where === 'new' || (where === 'network' && !isTunnel(network));
  const device = match && isTrusted(match.record) ? match.likeness : 'new';
  const visit = match && visitOf(profile, match, network.block, keys, where);
  const comparison: Comparison = {
    hasHistory: profile.logins > 0,
    match,
    device,
    where,
    newCountry:
      mayBeAbroad &&
      place !== undefined &&
      habitStrength(profile, place.country, timeMs) === 0 &&
      knowsAnyCountry(profile),
    newHosting: where === 'new' && isHosted(network),
    keys,
    // An intruder who copied the user agent was filed under the owner's device. Her cookie tells her from him.
    visit: device === 'cookie' && isDistrusted(visit) ? undefined : visit,
    familiarity: 'blank',
  };
  comparison.familiarity = familiarityOf(login, comparison);
  return comparison;
}
