import { blockOfAddress, inRange, isPrivate, parseRange, sourceOfAddress, type Address } from '../address.js';
import type { Network, NetworkKind } from '../fingerprint.js';
import { findCdn } from './cdn.js';
import { kindOfOwner } from './kind.js';
import type { FindOwner, Owner } from './table.js';

export interface KindOverride {
  /** Such as AS64500, or an address or CIDR range. */
  network: string;
  kind: NetworkKind;
}

export function createNetworkDescriber(
  findOwner: FindOwner,
  trustedNetworks: readonly string[],
  overrides: readonly KindOverride[],
): (ip: string, address: Address) => Network {
  const trusted = trustedNetworks.map(parseRange);
  const isAsn = ({ network }: KindOverride): boolean => network.startsWith('AS');
  const narrowestFirst = overrides
    .filter((override) => !isAsn(override))
    .map(({ network, kind }) => ({ ...parseRange(network), kind }))
    .sort((a, b) => b.bits - a.bits);
  // Bounded by the number of owners in the data.
  const kindByAsn = new Map(
    overrides.filter(isAsn).map(({ network, kind }) => [Number(network.slice(2)), kind]),
  );

  function kindOf(owner: Owner): NetworkKind {
    let kind = kindByAsn.get(owner.asn);
    if (!kind) kindByAsn.set(owner.asn, (kind = kindOfOwner(owner)));
    return kind;
  }

  return (ip, address) => {
    const source = address.length === 1 && !ip.includes(':') ? ip : sourceOfAddress(address);
    const block = blockOfAddress(address);
    const local = isPrivate(address);
    const owner = local ? undefined : findOwner(ip, address);
    const given = narrowestFirst.find((range) => inRange(address, range))?.kind;
    return {
      ip,
      source,
      block,
      kind: given ?? (owner ? kindOf(owner) : local ? 'private' : 'unknown'),
      asn: owner?.asn,
      owner: owner?.name,
      trusted: trusted.some((range) => inRange(address, range)) || undefined,
      cdn: findCdn(address, owner?.asn),
    };
  };
}
