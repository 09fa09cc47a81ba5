import ipaddr from 'ipaddr.js';
import { afterPrefix, type IPv6, SIX_TO_FOUR, translatedIPv4, tunnelledIPv4 } from './embedded-ipv4.js';

/** An address as 32-bit words: one for IPv4, four for IPv6. */
export type Address = readonly [number] | IPv6;

const DOT = 46;
const COLON = 58;

// Events arrive checked and in one spelling, so the hot path needs no more than these two loops.
function parseIPv4(ip: string): number {
  let value = 0;
  let octet = 0;
  for (let at = 0; at < ip.length; at++) {
    const code = ip.charCodeAt(at);
    if (code === DOT) {
      value = value * 256 + octet;
      octet = 0;
    } else octet = octet * 10 + code - 48;
  }
  return value * 256 + octet;
}

function groupsOf(ip: string): number[] {
  if (ip.includes('.') || ip.includes('%')) return ipaddr.IPv6.parse(ip).parts;
  const groups: number[] = [];
  let gapAt = 0;
  let group = -1;
  for (let at = 0; at < ip.length; at++) {
    const code = ip.charCodeAt(at);
    if (code !== COLON) group = Math.max(group, 0) * 16 + (code < COLON ? code - 48 : (code | 32) - 87);
    else if (group < 0) gapAt = groups.length;
    else {
      groups.push(group);
      group = -1;
    }
  }
  if (group >= 0) groups.push(group);
  while (groups.length < 8) groups.splice(gapAt, 0, 0);
  return groups;
}

function parseIPv6(ip: string): IPv6 {
  const groups = groupsOf(ip);
  const word = (at: number): number => (groups[at] ?? 0) * 0x10000 + (groups[at + 1] ?? 0);
  return [word(0), word(2), word(4), word(6)];
}

/** Takes a valid address. One that stands for an IPv4 address comes out as that. `nat64` are the site's own prefixes. */
export function parseAddress(ip: string, nat64?: readonly AddressRange[]): Address {
  if (!ip.includes(':')) return [parseIPv4(ip)];
  const words = parseIPv6(ip);
  const own = nat64?.find((range) => inRange(words, range));
  const translated = own ? afterPrefix(words, own.bits) : translatedIPv4(words);
  if (translated !== undefined) return [translated];
  const tunnelled = tunnelledIPv4(words);
  // A client chooses its tunnel's address, and must not pass for one of the site's own proxies.
  return tunnelled === undefined || isPrivate([tunnelled]) ? words : [tunnelled];
}

const firstOctets = (word: number): string => `${word >>> 24}.${(word >>> 16) & 255}.${(word >>> 8) & 255}`;

function ipv6Prefix(high: number, low: number, bits: 48 | 64): string {
  const groups = [high >>> 16, high & 0xffff, low >>> 16, bits === 64 ? low & 0xffff : 0];
  while (groups.at(-1) === 0) groups.pop();
  return `${groups.map((group) => group.toString(16)).join(':')}::/${bits}`;
}

export const sourceOfAddress = (address: Address): string =>
  address.length === 1
    ? `${firstOctets(address[0])}.${address[0] & 255}`
    : ipv6Prefix(address[0], address[1], 64);

export const blockOfAddress = (address: Address): string =>
  address.length === 1 ? `${firstOctets(address[0])}.0/24` : ipv6Prefix(address[0], address[1], 48);

/** What one client controls: the IPv4 address, or the IPv6 /64 in CIDR form. Takes a valid address. */
export const sourceOf = (ip: string): string => sourceOfAddress(parseAddress(ip));

export interface AddressRange {
  base: Address;
  bits: number;
}

/** Takes a valid address or CIDR range. */
export function parseRange(range: string): AddressRange {
  const [ip = '', bits] = range.split('/');
  const base = parseAddress(ip);
  if (bits === undefined) return { base, bits: base.length * 32 };
  if (base.length > 1 || !ip.includes(':')) return { base, bits: Number(bits) };
  const words = parseIPv6(ip);
  const isSixToFour = words[0] >>> 16 === SIX_TO_FOUR;
  const ipv4Bits = Number(bits) - (isSixToFour ? 16 : 96);
  // A range that is wider than the IPv4 part, such as 2002::/15, is not all of IPv4.
  return ipv4Bits < 0 ? { base: words, bits: Number(bits) } : { base, bits: Math.min(32, ipv4Bits) };
}

/** Takes a valid IPv6 range. Unlike `parseRange`, it never reads one as IPv4. */
export function parseIPv6Range(range: string): AddressRange {
  const [ip = '', bits = 128] = range.split('/');
  return { base: parseIPv6(ip), bits: Number(bits) };
}

export function inRange(address: Address, { base, bits }: AddressRange): boolean {
  if (address.length !== base.length) return false;
  for (let word = 0; word * 32 < bits; word++) {
    const hostBits = Math.max(0, (word + 1) * 32 - bits);
    if (((address[word] ?? 0) ^ (base[word] ?? 0)) >>> hostBits !== 0) return false;
  }
  return true;
}

// Documentation ranges are left out: in examples and tests they stand for public addresses.
const PRIVATE_RANGES = [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'],
  ...['192.168.0.0/16', '::/127', 'fc00::/7', 'fe80::/9'],
].map(parseRange);

export const isPrivate = (address: Address): boolean =>
  PRIVATE_RANGES.some((range) => inRange(address, range));
