import geoip from 'geoip-lite';
import { loadBundledPlaces } from './bundled.js';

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
