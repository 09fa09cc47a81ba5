import { parseAddress, type Address } from '../address.js';
import type { Place } from '../fingerprint.js';
import { openGeoipFiles } from './geoip-files.js';
import { placeOf } from './place.js';

const MAX_CACHED_RANGES = 50_000;

let files: ReturnType<typeof openGeoipFiles> | undefined;

/**
 * Opens the places that come with geoip-lite. The function takes a valid address, parsed if that is at hand.
 * Neighbouring addresses share one `Place`.
 */
export function loadBundledPlaces(): (ip: string, address?: Address) => Readonly<Place> | undefined {
  const { ipv4, ipv6 } = (files ??= openGeoipFiles());
  const places = new Map<number, Place | undefined>();
  return (ip, address = parseAddress(ip)) => {
    const file = address.length === 1 ? ipv4 : ipv6;
    const record = file.find(address);
    if (record === undefined) return undefined;
    const key = file === ipv4 ? record : -1 - record;
    let place = places.get(key);
    if (place) return place;
    if (places.size >= MAX_CACHED_RANGES) places.clear();
    places.set(key, (place = placeOf(file.placeAt(record))));
    return place;
  };
}
