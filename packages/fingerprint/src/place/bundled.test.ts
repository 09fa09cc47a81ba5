import geoip from 'geoip-lite';
import { loadBundledPlaces } from './bundled.js';
import { placeOf } from './place.js';

test('a /24 that the data splits between towns keeps each address in its own', () => {
  const findPlace = loadBundledPlaces();
  let splitBlocks = 0;
  for (let block = 0; block < 2000; block++) {
    const addresses = [1, 70, 140, 250].map((host) => `12.${block >> 8}.${block & 255}.${host}`);
    const cities = addresses.map((ip) => geoip.lookup(ip)?.city || undefined);
    expect(addresses.map((ip) => findPlace(ip)?.city)).toEqual(cities);
    if (new Set(cities).size > 1) splitBlocks++;
  }
  expect(splitBlocks).toBeGreaterThan(10);
});

test('it reads the files as geoip-lite does', () => {
  const findPlace = loadBundledPlaces();
  const group = (n: number, mask = 0xffff) => (Math.imul(n, 0x9e3779b1) >>> 16) & mask;
  const addresses = Array.from({ length: 3000 }, (_, n) => [
    [0, 1, 2, 3].map((octet) => group(n * (octet + 1) + octet * 7919, 255)).join('.'),
    `${['2a02:26f7', '2804:14c', '2607:fb90', '2601:240'][n % 4]}:${group(n).toString(16)}:${group(n * n).toString(16)}:0:0:0:1`,
  ]).flat();
  const expected = addresses.map((ip) => {
    const { ll, area: radiusKm, timezone: timeZone, ...names } = geoip.lookup(ip) ?? {};
    return placeOf({ ...names, latitude: ll?.[0], longitude: ll?.[1], radiusKm, timeZone });
  });
  expect(addresses.map((ip) => findPlace(ip))).toEqual(expected);
  expect(expected.filter((place, index) => place?.city && index % 2 === 1).length).toBeGreaterThan(100);
});
