import type { Network } from '#fingerprint';
import { hashOf } from '../stats/hash.js';
import type { Signal } from '../attacks/signal.js';
import { isHosted, isRoaming } from '../profile/network-kinds.js';
import type { Features } from '../risk/features.js';

function viaOf(network: Network): Signal['via'] {
  if (network.trusted) return 'trusted';
  if (network.kind === 'private') return 'private';
  if (isRoaming(network)) return 'carrier';
  return isHosted(network) ? 'hosting' : undefined;
}

/**
 * What the attack side is told about a login.
 * Every field is set, if only to undefined, since objects of one shape are several times faster to read.
 */
export function signalOf({ login, familiarity, hasHistory }: Features): Signal {
  const { network, account, outcome = 'failure' } = login;
  return {
    app: login.app,
    timeMs: login.timeMs,
    source: network.source,
    outcome,
    fit: familiarity,
    target: account === undefined ? undefined : hashOf(account),
    known: hasHistory || undefined,
    via: viaOf(network),
    asn: network.asn,
    owner: familiarity !== 'own' || outcome === 'failure' ? network.owner : undefined,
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
