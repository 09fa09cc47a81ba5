import type { DetectionSettings } from '../settings.js';
import type { Fit } from '../attacks/signal.js';
import { type DeviceMatch, isTrusted, type Likeness, matchDevice } from './device-match.js';
import {
  type HabitKeys,
  habitKeysOf,
  habitStrength,
  isHosted,
  isRoaming,
  isTunnel,
  knowsAnyCountry,
} from './habits.js';
import type { Login } from './login.js';
import type { Profile, Visit } from './profile.js';
import { findVisit, isDistrusted } from './visits.js';

/** The narrowest thing around an address that the account has used. A private address tells nothing. */
export type Whereabouts = 'trusted' | 'address' | 'block' | 'network' | 'new' | 'private';

/** How a login compares with its account's history. */
export interface Familiarity {
  hasHistory: boolean;
  match: DeviceMatch | undefined;
  /** `new` unless the matching record is trusted. */
  device: Likeness | 'new';
  where: Whereabouts;

  newCountry: boolean;
  /** A hosting or VPN network that the account has not used. */
  newHosting: boolean;
  keys: HabitKeys;
  visit: Visit | undefined;
  fit: Fit;
}

export const isFamiliarPlace = (where: Whereabouts): boolean =>
  where === 'trusted' || where === 'address' || where === 'block';

export const isHandheld = ({ device }: Login): boolean =>
  device.kind === 'mobile' || device.kind === 'tablet';

function whereaboutsOf(profile: Profile, { network, timeMs }: Login, keys: HabitKeys): Whereabouts {
  if (network.trusted) return 'trusted';
  if (network.kind === 'private') return 'private';
  if (habitStrength(profile, keys.block, timeMs) > 0) {
    return profile.devices.some((record) => record.lastIp === network.ip && isTrusted(record))
      ? 'address'
      : 'block';
  }
  return habitStrength(profile, keys.network, timeMs) > 0 ? 'network' : 'new';
}

function fitOf(login: Login, seen: Familiarity): Fit {
  const { device, where } = seen;
  if (isDistrusted(seen.visit)) return 'far';
  if (device === 'cookie' || where === 'trusted') return 'own';
  // A new device at home is the owner's. Next door, or on a VPN that all its customers share, it need not be.
  if (isFamiliarPlace(where))
    return device === 'new' && (where === 'block' || isHosted(login.network)) ? 'near' : 'own';
  const isNewScript = device === 'new' && login.device.kind === 'script';
  if (seen.newCountry || seen.newHosting || isNewScript) return 'far';
  if (!seen.hasHistory) return 'blank';
  if (where === 'new') return device === 'alike' ? 'near' : 'strange';
  return device === 'alike' || (device !== 'new' && isRoaming(login.network)) ? 'own' : 'near';
}

export function familiarityOf(profile: Profile, login: Login, settings: DetectionSettings): Familiarity {
  const { network, place, timeMs } = login;
  const keys = habitKeysOf(network, place);
  const match = matchDevice(profile, login, settings);
  const where = whereaboutsOf(profile, login, keys);
  const mayBeAbroad = where === 'new' || (where === 'network' && !isTunnel(network));
  const device = match && isTrusted(match.record) ? match.likeness : 'new';
  const visit = match && findVisit(profile, { device: match.record.id, block: network.block }, keys.network);
  const seen: Familiarity = {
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
    // The owner's cookie tells him from a look-alike that was thrown out.
    visit: device === 'cookie' && isDistrusted(visit) ? undefined : visit,
    fit: 'blank',
  };
  seen.fit = fitOf(login, seen);
  return seen;
}
