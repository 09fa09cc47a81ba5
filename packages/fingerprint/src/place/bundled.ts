import { createRequire } from 'node:module';
import type * as GeoipLite from 'geoip-lite';
import { parseAddress, type Address } from '../address.js';
import type { Place } from '../fingerprint.js';
import { placeOf } from './place.js';

/** Loads geoip-lite, which reads 140 MB. The function takes a valid address, parsed if that is at hand. */
export function loadBundledPlaces(): (ip: string, address?: Address) => Place | undefined {
  const geoip = createRequire(import.meta.url)('geoip-lite') as typeof GeoipLite;
  return (ip, address = parseAddress(ip)) => {
    const found = geoip.lookup(address.length === 1 ? address[0] : ip);
    if (!found) return undefined;
    const { country, region, city, ll, area, timezone } = found;
    return placeOf({
      country,
      region,
      city,
      latitude: ll[0],
      longitude: ll[1],
      radiusKm: area,
      timeZone: timezone,
    });
  };
}
