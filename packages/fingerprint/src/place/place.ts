import type { Address } from '../address.js';
import type { Place } from '../fingerprint.js';
import { placeLabel } from './label.js';

export type FindPlace = (ip: string, address: Address) => Place | undefined;

/** What a geo database says, with all its ways of saying nothing. */
export interface RawPlace {
  country?: string;
  region?: string;
  city?: string;
  latitude?: number | null;
  longitude?: number | null;
  radiusKm?: number;
  timeZone?: string;
}

const CITY_RADIUS_KM = 100;
const REGION_RADIUS_KM = 500;
const COUNTRY_RADIUS_KM = 1000;

// From the point that stands for a country to its far cities, where that is over 1000 km.
// prettier-ignore
const WIDE_COUNTRY_RADIUS_KM: Record<string, number | undefined> = {
  AR: 2400, AU: 3400, BR: 3000, CA: 5000, CD: 1500, CL: 2200, CN: 3200, DZ: 1500, ID: 3800, IN: 2000, IR: 1300,
  JP: 1600, KZ: 1600, MX: 2400, MY: 1700, NO: 1500, PE: 1300, RU: 6500, SA: 1300, SE: 1200, TR: 1300, US: 2600,
  VN: 1200, ZA: 1300,
};
const MANY_ZONES = new Set(['AU', 'BR', 'CA', 'CD', 'ID', 'MX', 'RU', 'US']);

export function placeOf(raw: RawPlace): Place | undefined {
  const { country, region, city, latitude, longitude, timeZone } = raw;
  if (country?.length !== 2) return undefined;
  // Every field is set, if only to undefined, since objects of one shape are faster to read.
  const place: Place = {
    country,
    label: placeLabel({ country, city }),
    region: region || undefined,
    city: city || undefined,
    point: undefined,
    timeZone: undefined,
  };
  const countryOnly = !city && !region;
  if (typeof latitude === 'number' && typeof longitude === 'number' && (latitude !== 0 || longitude !== 0)) {
    // A country's centre stands for anywhere in it, whatever radius the data claims.
    const radiusKm = countryOnly
      ? (WIDE_COUNTRY_RADIUS_KM[country] ?? COUNTRY_RADIUS_KM)
      : raw.radiusKm || (city ? CITY_RADIUS_KM : REGION_RADIUS_KM);
    place.point = { latitude, longitude, radiusKm };
  }
  if (timeZone && !(countryOnly && MANY_ZONES.has(country))) place.timeZone = timeZone;
  return place;
}
