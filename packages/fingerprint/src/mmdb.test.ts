import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSettings } from '#runtime';
import { buildMmdb } from '../../../test/support/mmdb.js';
import { createEnricher, geoDataDates } from './index.js';

const folder = mkdtempSync(join(tmpdir(), 'porchlight mmdb '));
afterAll(() => rmSync(folder, { recursive: true }));

const BUILT = new Date('2026-03-04T05:06:07Z');

function writeMmdb(name, type, ipVersion, range, record) {
  writeFileSync(join(folder, name), buildMmdb(type, ipVersion, BUILT, [[range, record]]));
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
