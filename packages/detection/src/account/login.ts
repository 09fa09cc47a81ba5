import type { EnrichedEvent, Network } from '#fingerprint';
import type { LoginRef, Sighting } from '../notice.js';
import type { Origin } from './profile.js';

export type Login = EnrichedEvent & { network: Network };

export const hasNetwork = (event: EnrichedEvent): event is Login => event.network !== undefined;

export const originOf = (login: LoginRef): Origin => ({ device: login.deviceId, block: login.block });

export function sightingOf({ timeMs, device, network, place }: EnrichedEvent): Sighting {
  const sighting: Sighting = { timeMs, deviceLabel: device.label };
  if (network) sighting.ip = network.ip;
  if (place) {
    sighting.place = { country: place.country, label: place.label };
    if (place.city !== undefined) sighting.place.city = place.city;
    if (place.timeZone !== undefined) sighting.place.timeZone = place.timeZone;
  }
  return sighting;
}

export function loginRefOf(login: Login, deviceId: string): LoginRef {
  const ref: LoginRef = Object.assign(sightingOf(login), {
    eventId: login.id,
    deviceId,
    block: login.network.block,
  });
  if (login.cookie !== undefined) ref.cookie = login.cookie;
  if (login.sessionId !== undefined) ref.sessionId = login.sessionId;
  return ref;
}
