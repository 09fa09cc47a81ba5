import type { Network } from '#fingerprint';
import { hashOf } from '../stats/hash.js';
import type { Signal } from '../attacks/signal.js';
import type { Familiarity } from './familiarity.js';
import { isHosted, isRoaming } from './habits.js';
import type { Login } from './login.js';

function viaOf(network: Network): Signal['via'] {
  if (network.trusted) return 'trusted';
  if (network.kind === 'private') return 'private';
  if (isRoaming(network)) return 'carrier';
  return isHosted(network) ? 'hosting' : undefined;
}

/** Every field is set, if only to undefined, since objects of one shape are several times faster to read. */
export function signalOf(login: Login, seen: Familiarity): Signal {
  const { network, account, outcome = 'failure' } = login;
  return {
    app: login.app,
    timeMs: login.timeMs,
    source: network.source,
    outcome,
    fit: seen.fit,
    target: account === undefined ? undefined : hashOf(account),
    known: seen.hasHistory || undefined,
    via: viaOf(network),
    asn: network.asn,
    owner: seen.fit !== 'own' || outcome === 'failure' ? network.owner : undefined,
    country: login.place?.country,
    family: login.device.family || undefined,
    streak: undefined,
    guessing: undefined,
    guessed: undefined,
    fast: undefined,
    doubt: undefined,
    entry: undefined,
    historic: login.historic,
  };
}
