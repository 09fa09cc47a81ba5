import type { NetworkKind } from '../fingerprint.js';
import { KNOWN_NETWORKS } from './known-networks.js';
import type { Owner } from './table.js';

const KIND_BY_ASN = new Map(
  Object.entries(KNOWN_NETWORKS).flatMap(([kind, owners]) =>
    Object.values(owners).flatMap((asns) => asns.map((asn) => [asn, kind as NetworkKind] as const)),
  ),
);

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

const VPN = anyOf('vpn', 'prox(y|ies)\\b', '\\btor[ -]?(exit|servers)');
const HOSTING = anyOf(
  '(?<!g|ec)host(?!el\\b|o[nuv]|iv|etler)',
  '(?<!(st\\.?|saint|mc) ?)cloud',
  '(?<!ob)server|servidor|sunucu',
  'vps|\\bvds|dedicated|\\bdedi(?!ca)',
  'data ?cent(er|re|ro)|\\bidc\\b',
  'colocat|\\bcolo\\b|\\brack|wowrack',
);
// Calling a home line a data centre costs its customers mail, so any sign of an access network wins.
const ACCESS = anyOf(
  'tele[ck]om|telefon|telephon|broadband|banda larga|cable|kabel|fib(er|re|ra)|wireless|wi-?fi',
  '\\b(isp|dsl|tv)\\b|provedor|inal[aá]mbric|universi|college|school|hospital|\\bbank\\b|\\b(city|county|state) of\\b',
);
const MOBILE = anyOf(
  '\\bmobile?\\b',
  'mobility',
  'cellular',
  'celular',
  '\\bm[oó]v(il|el)(es)?\\b',
  '\\b(gsm|lte)\\b',
);
const NOT_A_CARRIER = anyOf('exxon', 'university', 'county', 'city of', 'mercedes', 'volkswagen', 'siemens');

/** Our own list first, then what the name suggests. Any other owner is taken for an ISP or an office. */
export function kindOfOwner({ asn, name }: Owner): NetworkKind {
  const known = KIND_BY_ASN.get(asn);
  if (known) return known;
  if (VPN.test(name)) return 'vpn';
  if (HOSTING.test(name) && !ACCESS.test(name)) return 'hosting';
  return MOBILE.test(name) && !NOT_A_CARRIER.test(name) ? 'mobile' : 'isp';
}
