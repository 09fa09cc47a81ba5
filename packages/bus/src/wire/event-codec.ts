import type { Device, EnrichedEvent, Network, Place } from '#fingerprint';
import type { Codec, Whole } from './codec.js';

const deviceRow = (device: Device) =>
  [
    device.label,
    device.family,
    device.kind,
    device.browserVersion ?? null,
    device.osVersion ?? null,
    device.model ?? null,
  ] as const;

const toDevice = (row: ReturnType<typeof deviceRow>): Whole<Device> => ({
  label: row[0],
  family: row[1],
  kind: row[2],
  browserVersion: row[3] ?? undefined,
  osVersion: row[4] ?? undefined,
  model: row[5] ?? undefined,
});

const networkRow = (network: Network) =>
  [
    network.ip,
    network.source === network.ip ? null : network.source,
    network.block,
    network.kind,
    network.asn ?? null,
    network.owner ?? null,
    network.trusted ?? null,
    network.cdn ?? null,
  ] as const;

const toNetwork = (row: ReturnType<typeof networkRow>): Whole<Network> => ({
  ip: row[0],
  source: row[1] ?? row[0],
  block: row[2],
  kind: row[3],
  asn: row[4] ?? undefined,
  owner: row[5] ?? undefined,
  trusted: row[6] ?? undefined,
  cdn: row[7] ?? undefined,
});

const placeRow = (place: Place) =>
  [
    place.country,
    place.label,
    place.region ?? null,
    place.city ?? null,
    place.timeZone ?? null,
    place.point ? ([place.point.latitude, place.point.longitude, place.point.radiusKm] as const) : null,
  ] as const;

const toPlace = (row: ReturnType<typeof placeRow>): Whole<Place> => ({
  country: row[0],
  label: row[1],
  region: row[2] ?? undefined,
  city: row[3] ?? undefined,
  timeZone: row[4] ?? undefined,
  point: row[5] ? { latitude: row[5][0], longitude: row[5][1], radiusKm: row[5][2] } : undefined,
});

const eventRow = (event: EnrichedEvent) =>
  [
    event.id,
    event.app,
    event.type,
    event.timeMs,
    event.outcome ?? null,
    event.reason ?? null,
    event.account ?? null,
    event.user ?? null,
    event.username ?? null,
    event.contact ?? null,
    event.sessionId ?? null,
    event.cookie ?? null,
    deviceRow(event.device),
    event.network ? networkRow(event.network) : null,
    event.place ? placeRow(event.place) : null,
    event.historic ?? null,
    event.actor ?? null,
    event.userAgent ?? null,
    event.early ?? null,
  ] as const;

const toEvent = (row: ReturnType<typeof eventRow>): Whole<EnrichedEvent> => ({
  id: row[0],
  app: row[1],
  type: row[2],
  timeMs: row[3],
  outcome: row[4] ?? undefined,
  reason: row[5] ?? undefined,
  account: row[6] ?? undefined,
  user: row[7] ?? undefined,
  username: row[8] ?? undefined,
  contact: row[9] ?? undefined,
  sessionId: row[10] ?? undefined,
  cookie: row[11] ?? undefined,
  device: toDevice(row[12]),
  network: row[13] ? toNetwork(row[13]) : undefined,
  place: row[14] ? toPlace(row[14]) : undefined,
  historic: row[15] ?? undefined,
  actor: row[16] ?? undefined,
  userAgent: row[17] ?? undefined,
  early: row[18] ?? undefined,
});

/** From the enricher to the account-monitor. */
export const EVENT_CODEC: Codec<EnrichedEvent, ReturnType<typeof eventRow>> = {
  keyOf: (event) => event.account ?? event.sessionId ?? event.network?.source ?? event.id,
  toWire: eventRow,
  fromWire: toEvent,
};
