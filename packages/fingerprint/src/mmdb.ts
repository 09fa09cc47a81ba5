import { open } from 'node:fs/promises';
import { sourceOfAddress, type Address } from './address.js';
import type { FindOwner } from './network/table.js';
import { placeOf, type FindPlace } from './place/place.js';

type Lookup = (ip: string, address: Address) => unknown;

const METADATA_BYTES = 128 * 1024;

async function openFiles(paths: readonly string[]): Promise<Lookup> {
  const { default: maxmind } = await import('maxmind');
  const readers = await Promise.all(
    paths.map((path) =>
      maxmind.open(path).catch((cause: unknown) => {
        throw new Error(`${path} is not a readable .mmdb file`, { cause });
      }),
    ),
  );
  return (ip, address) => {
    for (const reader of readers) {
      // An IPv4 file would answer for an IPv6 address by its first 32 bits.
      if (address.length > 1 && reader.metadata.ipVersion === 4) continue;
      const record = reader.get(address.length === 1 ? sourceOfAddress(address) : ip);
      if (record) return record;
    }
    return undefined;
  };
}

const valueAt = (record: unknown, path: readonly string[]): unknown =>
  path.reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], record);

/** Vendors differ: MaxMind and DB-IP nest their fields, IPinfo and ip-location-db keep them flat. */
function field(...names: string[]): (record: unknown) => string | undefined {
  const paths = names.map((name) => name.split('.'));
  return (record) => {
    for (const path of paths) {
      const value = valueAt(record, path);
      if (typeof value === 'number' || (typeof value === 'string' && value !== '')) return String(value);
    }
    return undefined;
  };
}

const country = field('country.iso_code', 'country_code', 'country');
const region = field('subdivisions.0.iso_code', 'subdivisions.0.names.en', 'state1', 'region');
const city = field('city.names.en', 'city');
const latitude = field('location.latitude', 'latitude', 'lat');
const longitude = field('location.longitude', 'longitude', 'lng');
const radiusKm = field('location.accuracy_radius', 'radius');
const timeZone = field('location.time_zone', 'timezone');
const asn = field('autonomous_system_number', 'traits.autonomous_system_number', 'asn');
const ownerName = field(
  'autonomous_system_organization',
  'traits.autonomous_system_organization',
  'as_name',
  'name',
);

const numberOf = (text: string | undefined): number | undefined =>
  Number.isFinite(Number(text)) ? Number(text) : undefined;

export async function openPlaceFiles(paths: readonly string[]): Promise<FindPlace> {
  const lookup = await openFiles(paths);
  return (ip, address) => {
    const record = lookup(ip, address);
    return placeOf({
      country: country(record),
      region: region(record),
      // DB-IP adds the district, as in "Berlin (Mitte)", which claims more than an address can tell.
      city: city(record)?.replace(/ \(.*/, ''),
      latitude: numberOf(latitude(record)),
      longitude: numberOf(longitude(record)),
      radiusKm: numberOf(radiusKm(record)),
      timeZone: timeZone(record),
    });
  };
}

export async function openOwnerFiles(paths: readonly string[]): Promise<FindOwner> {
  const lookup = await openFiles(paths);
  return (ip, address) => {
    const record = lookup(ip, address);
    const number = numberOf(asn(record)?.replace(/^AS/, ''));
    return number ? { asn: number, name: ownerName(record) ?? `AS${number}` } : undefined;
  };
}

/** Reads only the metadata at the end of the file, which the library cannot do. */
export async function mmdbBuildDate(path: string): Promise<Date> {
  const file = await open(path);
  try {
    const position = Math.max(0, (await file.stat()).size - METADATA_BYTES);
    const { buffer } = await file.read({ buffer: Buffer.alloc(METADATA_BYTES), position });
    const keyAt = buffer.lastIndexOf('build_epoch');
    if (keyAt < 0) throw new Error(`${path} is not a readable .mmdb file`);
    // A uint64: a byte with its length, a byte with its type, then the number.
    const valueAt = keyAt + 'build_epoch'.length;
    const bytes = buffer.subarray(valueAt + 2, valueAt + 2 + (buffer.readUInt8(valueAt) & 0x1f));
    return new Date(bytes.reduce((seconds, byte) => seconds * 256 + byte, 0) * 1000);
  } finally {
    await file.close();
  }
}
