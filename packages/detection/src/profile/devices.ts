import type { Device, Place } from '#fingerprint';
import { pushCapped, pushEvicting } from '../stats/capped.js';
import { hexOf } from '../stats/hash.js';
import { DEVICES, PROFILE_LIMITS } from '../parameters/profile.js';
import { isTrusted } from './device-match.js';
import { lacks, type Login } from './login.js';
import type { DeviceRecord, Profile } from './profile.js';

type Town = Pick<Place, 'country' | 'city'>;

const packTown = ({ country, city }: Town): string => country + (city ?? '');

/** Whether one of the account's trusted devices was first or last used in this town. */
export function knowsTown({ devices }: Profile, town: Town): boolean {
  const packed = packTown(town);
  return devices.some(
    (record) => isTrusted(record) && (record.firstPlace === packed || record.lastPlace === packed),
  );
}

function unpackTown(packed: string | undefined): Town | undefined {
  if (packed === undefined) return undefined;
  return packed.length > 2 ? { country: packed.slice(0, 2), city: packed.slice(2) } : { country: packed };
}

export interface ListedDevice {
  id: string;
  label: string;
  kind: Device['kind'];
  firstSeenMs: number;
  lastSeenMs: number;
  firstPlace?: Town;
  lastPlace?: Town;
  lastIp?: string;
  trusted: boolean;
  revokedAtMs: number | null;
}

export const findDevice = (profile: Profile, id: string): DeviceRecord | undefined =>
  profile.devices.find((record) => record.id === id);

/** An intruder who makes up devices must not push out the owner's, or his own revocation. */
const worthKeeping = (record: DeviceRecord): number =>
  record.lastMs +
  DEVICES.loginWorthMs *
    (record.revokedAtMs === undefined
      ? Math.min(record.logins, DEVICES.maxCountedLogins)
      : DEVICES.revokedWorthLogins);

export function addDevice(profile: Profile, login: Login): DeviceRecord {
  const { device, network, place, timeMs } = login;
  const record: DeviceRecord = {
    id: hexOf(
      `${login.user ?? ''} ${timeMs} ${login.cookie ?? network.ip} ${device.family} ${profile.devices.length}`,
    ),
    label: device.label,
    family: device.family,
    kind: device.kind,
    version: device.browserVersion,
    model: device.model,
    cookies: login.cookie === undefined ? undefined : [login.cookie],
    churn: undefined,
    logins: 0,
    firstMs: timeMs,
    lastMs: timeMs,
    firstBlock: network.block,
    firstPlace: place && packTown(place),
    lastPlace: undefined,
    lastIp: network.ip,
    steadiness: undefined,
    mingles: undefined,
  };
  pushEvicting(profile.devices, record, PROFILE_LIMITS.devices, worthKeeping);
  return record;
}

export function adoptCookie(record: DeviceRecord, cookie: string | undefined): void {
  if (cookie === undefined) return;
  if (record.cookies?.includes(cookie)) {
    record.churn = undefined;
    return;
  }
  if (record.cookies) record.churn = (record.churn ?? 0) + 1;
  pushCapped((record.cookies ??= []), cookie, PROFILE_LIMITS.cookiesPerDevice);
}

/** Brings a record up to date with a login of its device. */
export function touchDevice(record: DeviceRecord, login: Login): void {
  const { device, network, place, timeMs } = login;
  record.firstMs = Math.min(record.firstMs, timeMs);
  if (timeMs < record.lastMs) return;
  const hasMoved = record.lastIp !== network.ip;
  record.lastMs = timeMs;
  if (!lacks(login, 'ip')) record.lastIp = network.ip;
  if (place && hasMoved)
    record.lastPlace = packTown(place) === record.firstPlace ? undefined : packTown(place);
  if (device.family === '') return;
  record.label = device.label;
  record.family = device.family;
  record.kind = device.kind;
  if (device.browserVersion !== undefined) record.version = device.browserVersion;
  if (device.model !== undefined) record.model = device.model;
}

/** The account's devices, the most recently used first. */
export const listDevices = (profile: Profile): ListedDevice[] =>
  profile.devices
    .map((record) => ({
      id: record.id,
      label: record.label,
      kind: record.kind,
      firstSeenMs: record.firstMs,
      lastSeenMs: record.lastMs,
      firstPlace: unpackTown(record.firstPlace),
      lastPlace: unpackTown(record.lastPlace ?? record.firstPlace),
      lastIp: record.lastIp,
      trusted: isTrusted(record),
      revokedAtMs: record.revokedAtMs ?? null,
    }))
    .sort((one, other) => other.lastSeenMs - one.lastSeenMs);
