import type { EnrichedEvent, Network } from '#fingerprint';
import type { ClientField } from '../health/state.js';
import type { LoginRef, Sighting } from '../notice.js';
import type { Origin } from './profile.js';

/** An event that has an address. */
export type Login = EnrichedEvent & {
  network: Network;
  /** The fields that could not be believed, and have been taken out. See health/screen.ts. */
  distrusted?: readonly ClientField[];
};

export const lacks = ({ distrusted }: Login, ...fields: ClientField[]): boolean =>
  distrusted?.some((field) => fields.includes(field)) ?? false;

export const hasNetwork = (event: EnrichedEvent): event is Login => event.network !== undefined;

export const isHandheld = ({ device }: Login): boolean =>
  device.kind === 'mobile' || device.kind === 'tablet';

export const originOf = (login: LoginRef): Origin => ({ device: login.deviceId, block: login.block });

const placeOf = ({ place }: EnrichedEvent): Sighting['place'] =>
  place && { country: place.country, city: place.city, label: place.label, timeZone: place.timeZone };

export const sightingOf = (event: EnrichedEvent): Sighting => ({
  timeMs: event.timeMs,
  deviceLabel: event.device.label,
  ip: event.network?.ip,
  place: placeOf(event),
});

export const loginRefOf = (login: Login, deviceId: string): LoginRef => ({
  timeMs: login.timeMs,
  deviceLabel: login.device.label,
  ip: login.network.ip,
  place: placeOf(login),
  eventId: login.id,
  deviceId,
  block: login.network.block,
  cookie: login.cookie,
  sessionId: login.sessionId,
});
