import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ipaddr from 'ipaddr.js';
import { readSettings } from '#runtime';
import { createEnricher, geoDataDates } from './index.js';

const folder = mkdtempSync(join(tmpdir(), 'porchlight mmdb '));
afterAll(() => rmSync(folder, { recursive: true }));

const BUILT = new Date('2026-03-04T05:06:07Z');

// Just enough of the MaxMind DB format, version 2.
function encode(value): Buffer {
  const typed = (type, size, ...parts) => {
    const control = [((type > 7 ? 0 : type) << 5) | Math.min(size, 29)];
    return Buffer.concat([
      Buffer.from([...control, ...(type > 7 ? [type - 7] : []), ...(size < 29 ? [] : [size - 29])]),
      ...parts,
    ]);
  };
  const bytes = Buffer.alloc(8);
  if (typeof value === 'string') return typed(2, Buffer.byteLength(value), Buffer.from(value));
  if (Array.isArray(value)) return typed(11, value.length, ...value.map(encode));
  if (typeof value === 'object')
    return typed(7, Object.keys(value).length, ...Object.entries(value).flat().map(encode));
  if (typeof value === 'bigint') return typed(9, 4, bytes.subarray(0, bytes.writeUInt32BE(Number(value))));
  if (Number.isInteger(value)) return typed(6, 4, bytes.subarray(0, bytes.writeUInt32BE(value)));
  return typed(3, 8, bytes.subarray(0, bytes.writeDoubleBE(value)));
}

/** Writes a database of one range: its search tree is a chain with a node for each bit. */
function writeMmdb(name, type, ipVersion, range, record) {
  const [address, length] = ipaddr.parseCIDR(range);
  const padding = ipVersion === 6 && address.kind() === 'ipv4' ? '0'.repeat(96) : '';
  const bits =
    padding +
    address
      .toByteArray()
      .map((byte) => byte.toString(2).padStart(8, '0'))
      .join('')
      .slice(0, length);
  const tree = Buffer.alloc(bits.length * 8);
  for (const [node, bit] of [...bits].entries()) {
    tree.writeUInt32BE(node + 1 < bits.length ? node + 1 : bits.length + 16, node * 8 + Number(bit) * 4);
    tree.writeUInt32BE(bits.length, node * 8 + (1 - Number(bit)) * 4);
  }
  const metadata = {
    binary_format_major_version: 2,
    binary_format_minor_version: 0,
    build_epoch: BigInt(BUILT.getTime() / 1000),
    database_type: type,
    ip_version: ipVersion,
    node_count: bits.length,
    record_size: 32,
  };
  const marker = Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1');
  writeFileSync(
    join(folder, name),
    Buffer.concat([tree, Buffer.alloc(16), encode(record), marker, encode(metadata)]),
  );
  return join(folder, name);
}

const nested = writeMmdb('city.mmdb', 'GeoLite2-City', 6, '203.0.113.0/24', {
  country: { iso_code: 'NO' },
  subdivisions: [{ iso_code: '55' }],
  city: { names: { en: 'Tromsø' } },
  location: { latitude: 69.65, longitude: 18.96, accuracy_radius: 20, time_zone: 'Europe/Oslo' },
});
// 32.1.13.184 has the same bits as 2001:db8::.
const flat = writeMmdb('flat.mmdb', 'city ipv4', 4, '32.1.13.0/24', {
  country_code: 'FR',
  city: 'Lyon',
  latitude: 45.75,
  longitude: 4.85,
});
const owners = writeMmdb('asn.mmdb', 'GeoLite2-ASN', 6, '2001:db8::/32', {
  autonomous_system_number: 64500,
  autonomous_system_organization: 'Example Hosting',
});
const settings = readSettings({ PORCHLIGHT_CITY_MMDB: `${nested}, ${flat}`, PORCHLIGHT_ASN_MMDB: owners });

test("the operator's files replace the bundled data", async () => {
  const enricher = await createEnricher(settings);
  const at = (ip) => enricher.enrich({ id: 'e', app: 'default', type: 'login', timeMs: 1, ip }, undefined);

  expect(at('203.0.113.5').place).toEqual({
    country: 'NO',
    region: '55',
    city: 'Tromsø',
    label: 'Tromsø, Norway',
    point: { latitude: 69.65, longitude: 18.96, radiusKm: 20 },
    timeZone: 'Europe/Oslo',
  });
  expect(at('32.1.13.184').place).toMatchObject({ label: 'Lyon, France', point: { radiusKm: 100 } });
  expect(at('2001:db8::1').network).toMatchObject({ asn: 64500, owner: 'Example Hosting', kind: 'hosting' });
  expect(at('2001:db8::1').place).toBeUndefined();
  expect([at('62.156.6.10').place, at('62.156.6.10').network.kind]).toEqual([undefined, 'unknown']);
});

test('each file gives its date', async () => {
  expect(await geoDataDates(settings)).toEqual([
    { name: 'Places (city.mmdb)', date: BUILT },
    { name: 'Places (flat.mmdb)', date: BUILT },
    { name: 'Network owners (asn.mmdb)', date: BUILT },
  ]);
});

test('a file that is missing, of another format or of the wrong kind stops the start', () => {
  for (const path of [join(folder, 'none.mmdb'), folder, import.meta.filename.replace('.test', '')]) {
    expect(() => readSettings({ PORCHLIGHT_CITY_MMDB: path })).toThrow(
      /^PORCHLIGHT_CITY_MMDB must name .mmdb files/,
    );
  }
  expect(() => readSettings({ PORCHLIGHT_CITY_MMDB: owners })).toThrow(/^PORCHLIGHT_CITY_MMDB names an ASN/);
  expect(() => readSettings({ PORCHLIGHT_ASN_MMDB: nested })).toThrow(
    /^PORCHLIGHT_ASN_MMDB names a city or country/,
  );
});
