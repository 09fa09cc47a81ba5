import { createRequire } from 'node:module';
import type * as GeoipLite from 'geoip-lite';
import { LRUCache } from 'lru-cache';
import { parseAddress, sourceOfAddress, type Address } from '../address.js';
import type { Place } from '../fingerprint.js';
import { placeOf } from './place.js';

const MAX_CACHED_BLOCKS = 30_000;

function placeIn({ country, region, city, ll, area, timezone }: GeoipLite.Lookup): Place | undefined {
  const [latitude, longitude] = ll;
  return placeOf({ country, region, city, latitude, longitude, radiusKm: area, timeZone: timezone });
}

/**
 * Loads geoip-lite, which reads 140 MB. The function takes a valid address, parsed if that is at hand.
 * Neighbouring addresses share one `Place`.
 */
export function loadBundledPlaces(): (ip: string, address?: Address) => Readonly<Place> | undefined {
  const geoip = createRequire(import.meta.url)('geoip-lite') as typeof GeoipLite;
  // A look-up costs as much as the rest of fingerprinting. The data's IPv6 ranges are whole /64s.
  const blocks = new LRUCache<number | string, Place>({ max: MAX_CACHED_BLOCKS });
  return (ip, address = parseAddress(ip)) => {
    const block = address.length === 1 ? address[0] >>> 8 : sourceOfAddress(address);
    const cached = blocks.get(block);
    if (cached) return cached;
    const found = geoip.lookup(address.length === 1 ? address[0] : ip);
    if (!found) return undefined;
    const place = placeIn(found);
    const [first, last] = found.range;
    const isWholeBlock = typeof block === 'string' || (first <= block * 256 && last >= block * 256 + 255);
    if (place && isWholeBlock) blocks.set(block, place);
    return place;
  };
}
