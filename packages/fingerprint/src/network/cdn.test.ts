import { parseAddress } from '../address.js';
import { findCdn } from './cdn.js';

test.each([
  ['172.70.1.9', 'Cloudflare'],
  ['2a06:98c0:3600::103', 'Cloudflare'],
  ['140.248.75.3', 'Fastly'],
  ['130.176.12.1', 'CloudFront'],
  ['23.55.1.1', 'Akamai'],
  ['::ffff:147.243.0.5', 'Azure Front Door'],
])('%s is an edge server of %s', (ip, name) => {
  expect(findCdn(parseAddress(ip), undefined)).toBe(name);
});

test.each([
  '104.28.30.7',
  '2a09:bac1:1::5',
  '172.225.9.1',
  '2a02:26f7:c0c0::1',
  '146.75.180.2',
  '2a04:4e41:1::1',
  '62.156.6.10',
])('%s, of WARP, Private Relay or a home line, is not', (ip) => {
  expect(findCdn(parseAddress(ip), undefined)).toBeUndefined();
});

test('a server that anyone can rent in a CDN’s range is not', () => {
  expect(findCdn(parseAddress('104.105.1.1'), 63949)).toBeUndefined();
});
