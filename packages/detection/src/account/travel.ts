import type { Network, Place } from '#fingerprint';
import { rounded } from '../stats/decay.js';
import { HOUR_MS } from '../time.js';
import { isRoaming } from './habits.js';
import type { Fix } from './profile.js';

const EARTH_RADIUS_KM = 6371;
const AIRLINER_KM_PER_HOUR = 1000;
/** Address data is often wrong by a few hundred kilometres, whatever radius it claims. */
const LEAST_JOURNEY_KM = 400;
const CARRIER_RADIUS_KM = 500;

export function fixOf(timeMs: number, network: Network, place: Place | undefined): Fix | undefined {
  if (!place?.point) return undefined;
  const { latitude, longitude, radiusKm } = place.point;
  const radius = isRoaming(network) ? Math.max(radiusKm, CARRIER_RADIUS_KM) : radiusKm;
  return [timeMs, rounded(latitude), rounded(longitude), radius];
}

function distanceKm(from: Fix, to: Fix): number {
  const radians = Math.PI / 180;
  const haversine =
    Math.sin(((to[1] - from[1]) * radians) / 2) ** 2 +
    Math.cos(from[1] * radians) *
      Math.cos(to[1] * radians) *
      Math.sin(((to[2] - from[2]) * radians) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

export function isImpossibleTravel(from: Fix | undefined, to: Fix | undefined): boolean {
  if (!from || !to) return false;
  // Carriers move a phone between cities in seconds, so both radii come off the distance.
  const leastKm = distanceKm(from, to) - from[3] - to[3];
  return leastKm > Math.max(LEAST_JOURNEY_KM, (AIRLINER_KM_PER_HOUR * Math.abs(to[0] - from[0])) / HOUR_MS);
}
