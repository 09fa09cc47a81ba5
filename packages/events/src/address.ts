import { isIPv4, isIPv6 } from 'node:net';
import ipaddr from 'ipaddr.js';

const MAX_SPELLING_LENGTH = 100;
const MAX_HOPS = 64;
const INTERNAL_RANGES = new Set([
  'private',
  'loopback',
  'linkLocal',
  'uniqueLocal',
  'carrierGradeNat',
  'unspecified',
]);

function canonicalIPv6(address: string): string {
  // The URL parser writes RFC 5952's form, several times faster than ipaddr.js does.
  const short = new URL(`http://[${address}]`).hostname.slice(1, -1);
  if (!/^::ffff:\w+:\w+$/.test(short)) return short;
  return ipaddr.process(short).toString();
}

/** One spelling for each address, whatever port, brackets or zone came with it. */
export function canonicalAddress(text: string): string | undefined {
  if (isIPv4(text)) return text;
  if (text.length <= MAX_SPELLING_LENGTH && isIPv6(text) && !text.includes('%')) return canonicalIPv6(text);
  const trimmed = text.trim();
  if (trimmed.length > MAX_SPELLING_LENGTH) return undefined;
  const address = trimmed
    .replace(/^for="?([^";]*).*$/i, '$1')
    .replace(/^\[\s*(.*?)\s*\](?::\d+)?$/, '$1')
    .replace(/^(.*\.\d+):\d+$/, '$1')
    .replace(/^(.*:.*)%[\w.-]+$/, '$1');
  if (isIPv4(address)) return address;
  return isIPv6(address) && !address.includes('%') ? canonicalIPv6(address) : undefined;
}

type Range = [ipaddr.IPv4 | ipaddr.IPv6, number];
const parsedRanges = new WeakMap<readonly string[], Range[]>();

function rangeOf(text: string): Range {
  if (text.includes('/')) return ipaddr.parseCIDR(text);
  const address = ipaddr.process(text);
  return [address, address.kind() === 'ipv4' ? 32 : 128];
}

function isProxy(text: string, trustedProxies: readonly string[] | undefined): boolean {
  const address = ipaddr.parse(text);
  if (INTERNAL_RANGES.has(address.range())) return true;
  if (!trustedProxies) return false;
  const ranges = parsedRanges.get(trustedProxies) ?? trustedProxies.map(rangeOf);
  parsedRanges.set(trustedProxies, ranges);
  return ranges.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits));
}

/** The client's address. A list is read from the right, because the client can write what it likes on the left. */
export function clientAddress(value: unknown, trustedProxies?: readonly string[]): string | undefined {
  if (typeof value === 'string' && !value.includes(',')) return canonicalAddress(value);
  const hops: unknown = typeof value === 'string' ? value.split(',') : value;
  if (!Array.isArray(hops)) return undefined;
  let furthest: string | undefined;
  for (const hop of hops.slice(-MAX_HOPS).reverse()) {
    if (typeof hop !== 'string') break;
    if (hop.trim() === '') continue;
    const address = canonicalAddress(hop);
    if (address === undefined) break;
    furthest = address;
    if (!isProxy(address, trustedProxies)) break;
  }
  return furthest;
}
