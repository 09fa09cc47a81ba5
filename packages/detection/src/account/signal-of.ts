import type { Network } from '#fingerprint';
import { hashOf } from '../hash.js';
import type { Signal } from '../signal.js';
import type { Familiarity } from './familiarity.js';
import { isHosted, isRoaming } from './habits.js';
import type { Login } from './login.js';

function viaOf(network: Network): Signal['via'] {
  if (network.trusted) return 'trusted';
  if (network.kind === 'private') return 'private';
  if (isRoaming(network)) return 'carrier';
  return isHosted(network) ? 'hosting' : undefined;
}

export function signalOf(login: Login, seen: Familiarity): Signal {
  const { network, place, device } = login;
  const signal: Signal = {
    app: login.app,
    timeMs: login.timeMs,
    source: network.source,
    outcome: login.outcome ?? 'failure',
    fit: seen.fit,
  };
  const via = viaOf(network);
  if (via) signal.via = via;
  if (login.account !== undefined) signal.target = hashOf(login.account);
  if (seen.hasHistory) signal.known = true;
  if (network.asn !== undefined) signal.asn = network.asn;
  if (network.owner !== undefined && (seen.fit !== 'own' || login.outcome === 'failure'))
    signal.owner = network.owner;
  if (place) signal.country = place.country;
  if (device.family !== '') signal.family = device.family;
  if (login.historic) signal.historic = true;
  return signal;
}
