import type { HeaderReader } from './headers.js';
import { isWorkerd } from './platform.js';

const MAX_HOPS = 8;
const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const IPV4 = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`);
const PRIVATE = /^(?:(?:10|127|192\.168|172\.(?:1[6-9]|2\d|3[01]))\.|::1$|f[cd][\da-f]{2}:)/i;

/** Drops a port, brackets, and the prefix that maps IPv4 into IPv6. */
const bare = (hop: string): string =>
  hop
    .trim()
    .replace(/^\[(.*)\](?::\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?([\d.]+)(?::\d+)?$/i, '$1');

const isAddress = (text: string): boolean =>
  IPV4.test(text) || (/^[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`));

export interface AddressSources {
  /** The header in which the app's own proxy names the visitor. */
  ipHeader?: string | undefined;
  /** The other end of the connection, where the framework tells it. */
  peer?: string | undefined;
}

/**
 * The hops of a request, as a list that ends with the nearest public one. Porchlight reads it from the right and
 * skips the proxies that it knows, so what a client writes on the left counts for nothing.
 */
export function forwardedAddress(
  header: HeaderReader,
  { ipHeader, peer }: AddressSources,
): string | undefined {
  const platformHeader = isWorkerd() ? header('cf-connecting-ip') : undefined;
  const named = ipHeader === undefined ? platformHeader : header(ipHeader.toLowerCase());
  const listed = named ?? [header('x-forwarded-for'), peer].filter(Boolean).join();
  const nearest = listed.split(',').slice(-MAX_HOPS).map(bare);
  // Porchlight refuses an event with a malformed address, and a client must not be able to hide that way.
  const hops = nearest.slice(nearest.findLastIndex((hop) => !isAddress(hop)) + 1);
  const end = Math.max(
    hops.findLastIndex((hop) => !PRIVATE.test(hop)),
    0,
  );
  return hops.slice(0, end + 1).join(', ') || undefined;
}
