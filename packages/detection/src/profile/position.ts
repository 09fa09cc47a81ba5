import { POSITION } from '../parameters/profile.js';
import { rounded } from '../stats/decay.js';
import { HOUR_MS } from '../time.js';
import type { Login } from './login.js';
import { isRoaming } from './network-kinds.js';
import type { Position } from './profile.js';

const EARTH_RADIUS_KM = 6371;

/** The shortest journey that explains two positions. */
export interface Travel {
  km: number;
  kmPerHour: number;
}

export function positionOf({ timeMs, network, place }: Login): Position | undefined {
  if (!place?.point) return undefined;
  const { latitude, longitude, radiusKm } = place.point;
  const radius = isRoaming(network) ? Math.max(radiusKm, POSITION.carrierRadiusKm) : radiusKm;
  return [timeMs, rounded(latitude), rounded(longitude), radius];
}

function distanceKm(from: Position, to: Position): number {
  const radians = Math.PI / 180;
  const haversine =
    Math.sin(((to[1] - from[1]) * radians) / 2) ** 2 +
    Math.cos(from[1] * radians) *
      Math.cos(to[1] * radians) *
      Math.sin(((to[2] - from[2]) * radians) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
}

export function travelBetween(from: Position | undefined, to: Position | undefined): Travel | undefined {
  if (!from || !to) return undefined;
  // Each position may be off by its radius, so both come off the distance.
  const km = Math.max(0, distanceKm(from, to) - from[3] - to[3]);
  return { km, kmPerHour: (km * HOUR_MS) / Math.max(1, Math.abs(to[0] - from[0])) };
}
