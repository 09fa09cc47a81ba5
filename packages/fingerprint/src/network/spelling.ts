import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { canonicalAddress } from '#events';

const MAX_ASN = 2 ** 32 - 1;
const MAPPED_IPV4_BITS = 96;

/** One spelling for an address or prefix that someone typed. Undefined if it is neither. */
export function canonicalPrefix(text: string): string | undefined {
  const [, typed = '', length] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? [];
  const ip = canonicalAddress(typed);
  if (ip === undefined || length === undefined) return ip;
  const isV4 = isIP(ip) === 4;
  const bits = Number(length) - (isV4 && isIP(typed) === 6 ? MAPPED_IPV4_BITS : 0);
  const maxBits = isV4 ? 32 : 128;
  if (bits < 0 || bits > maxBits) return undefined;
  if (bits === maxBits) return ip;
  return `${(isV4 ? ipaddr.IPv4 : ipaddr.IPv6).networkAddressFromCIDR(`${ip}/${bits}`).toString()}/${bits}`;
}

/** Takes `AS64500` or `64500`. */
export function parseAsn(text: string): number | undefined {
  const asn = Number(/^(?:AS ?)?(\d{1,10})$/i.exec(text.trim())?.[1]);
  return asn > 0 && asn <= MAX_ASN ? asn : undefined;
}
