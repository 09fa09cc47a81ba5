import type { Network } from '#fingerprint';
import { hashOf } from '../stats/hash.js';
import type { Signal } from '../attacks/signal.js';
import { isEstablished } from '../attacks/denial.js';
import { rentedPrefixOf } from '../attacks/source-keys.js';
import { SIGNAL } from '../parameters/attacks.js';
import { isFamiliarPlace } from '../profile/compare.js';
import { knowsTown } from '../profile/devices.js';
import { isHosted, isRoaming } from '../profile/network-kinds.js';
import { positionOf, travelBetween } from '../profile/position.js';
import type { Features } from '../risk/features.js';

export function viaOf(network: Network): Signal['via'] {
  if (network.trusted) return 'trusted';
  // A CDN's edge server stands for many people, as a private address does.
  if (network.kind === 'private' || network.cdn !== undefined) return 'private';
  if (isRoaming(network)) return 'carrier';
  return isHosted(network) ? 'hosting' : undefined;
}

function distanceOf({ login, profile, where, hasHistory }: Features): Signal['distance'] {
  if (!hasHistory || isFamiliarPlace(where) || isRoaming(login.network) || !login.place) return undefined;
  const isTown = login.place.city !== undefined;
  if (isTown && knowsTown(profile, login.place)) return 'local';
  const [before, here] = [profile.fix, positionOf(login)];
  const isExact = before && here && Math.max(before[3], here[3]) <= SIGNAL.maxRadiusKm;
  const travel = isExact ? travelBetween(before, here) : undefined;
  if (travel) return travel.km > SIGNAL.localWithinKm ? 'away' : 'local';
  return isTown ? 'elsewhere' : undefined;
}

/**
 * What the attack side is told about a login.
 * Every field is set, if only to undefined, since objects of one shape are several times faster to read.
 */
export function signalOf(features: Features): Signal {
  const { login, profile, familiarity, hasHistory, device } = features;
  const { network, account, outcome = 'failure' } = login;
  return {
    app: login.app,
    timeMs: login.timeMs,
    source: network.source,
    prefix: network.cdn === undefined ? rentedPrefixOf(network) : undefined,
    outcome: login.type === 'password_reset_requested' ? 'reset' : outcome,
    fit: familiarity,
    target: account === undefined ? undefined : hashOf(account),
    known: hasHistory || undefined,
    established: (hasHistory && isEstablished(profile, login.timeMs)) || undefined,
    knownDevice: device === 'cookie' || device === 'user_agent' || undefined,
    distance: distanceOf(features),
    via: viaOf(network),
    asn: network.asn,
    owner: familiarity !== 'own' || outcome === 'failure' ? network.owner : undefined,
    country: login.place?.country,
    family: login.device.family || undefined,
    version: login.device.browserVersion,
    streak: undefined,
    guessing: undefined,
    guessed: undefined,
    fast: undefined,
    doubt: undefined,
    entry: undefined,
    distrusted: login.distrusted,
    clues: undefined,
    historic: login.historic,
  };
}
