import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import {
  blockOfAddress,
  inRange,
  isPrivate,
  parseAddress,
  parseIPv6Range,
  parseRange,
  sourceOf,
} from './address.js';

const sparseIpv6 = fc
  .array(fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 0xffff })), { minLength: 7, maxLength: 7 })
  .map((groups) => new ipaddr.IPv6([0x2003, ...groups]).toRFC5952String());

test.each([
  ['62.156.6.10', '62.156.6.10', '62.156.6.0/24'],
  ['2003:e1:1f00:7:a:b:c:d', '2003:e1:1f00:7::/64', '2003:e1:1f00::/48'],
  ['2001:db8::1', '2001:db8::/64', '2001:db8::/48'],
  ['2001:0:0:5::', '2001:0:0:5::/64', '2001::/48'],
  ['::1', '::/64', '::/48'],
  ['::ffff:62.156.6.10', '62.156.6.10', '62.156.6.0/24'],
  // Behind NAT64 the whole IPv4 internet would otherwise be one source.
  ['64:ff9b::3e9c:60a', '62.156.6.10', '62.156.6.0/24'],
])('%s has the source %s in %s', (ip, source, block) => {
  expect([sourceOf(ip), blockOfAddress(parseAddress(ip))]).toEqual([source, block]);
});

test('sources agree with ipaddr.js', () => {
  fc.assert(
    fc.property(sparseIpv6, (ip) => {
      expect(sourceOf(ip)).toBe(`${ipaddr.IPv6.networkAddressFromCIDR(`${ip}/64`).toRFC5952String()}/64`);
    }),
  );
});

test('ranges agree with ipaddr.js', () => {
  const ipv4 = fc.tuple(fc.ipV4(), fc.ipV4(), fc.nat(32));
  fc.assert(
    fc.property(fc.oneof(ipv4, fc.tuple(sparseIpv6, sparseIpv6, fc.nat(128))), ([ip, base, bits]) => {
      const range = `${base}/${bits}`;
      expect(inRange(parseAddress(ip), parseRange(range))).toBe(
        ipaddr.parse(ip).match(ipaddr.parseCIDR(range)),
      );
    }),
    { numRuns: 500 },
  );
});

test('private ranges end where they should, and documentation ranges are public', () => {
  const local = ['10.1.2.3', '172.31.255.255', '100.64.0.1', '127.0.0.1', '::1', 'fd00::1', 'fe80::1'];
  const others = ['172.32.0.0', '100.128.0.0', '203.0.113.5', '2001:db8::1'];
  expect([...local, ...others].filter((ip) => isPrivate(parseAddress(ip)))).toEqual(local);
});

test.each([
  ['IPv4-compatible', '::62.156.6.10'],
  ['SIIT', '::ffff:0:3e9c:60a'],
  ['local NAT64, /96', '64:ff9b:1:fffe::3e9c:60a'],
  ['local NAT64, /64', '64:ff9b:1:2:3e:9c06:a00:0'],
  ['local NAT64, /56', '64:ff9b:1:23e:9c:60a::'],
  ['local NAT64, /48', '64:ff9b:1:3e9c:6:a00::'],
  ['6to4', '2002:3e9c:60a:5::1'],
  ['Teredo', '2001:0:4136:e378:8000:63bf:c163:f9f5'],
])('%s stands for the IPv4 address in it', (_form, ip) => {
  expect(sourceOf(ip)).toBe('62.156.6.10');
});

test.each([
  ['2001:db8::/32', '2001:db8:3e9c:60a::'],
  ['2001:db8:100::/40', '2001:db8:13e:9c06:a::'],
  ['2001:db8:122:344::/96', '2001:db8:122:344::62.156.6.10'],
])("the site's own NAT64 prefix %s", (prefix, ip) => {
  expect(parseAddress(ip, [parseIPv6Range(prefix)])).toEqual(parseAddress('62.156.6.10'));
  expect(parseAddress(ip)).toHaveLength(4);
});

test('a client cannot choose an IPv4 address by writing it into its own', () => {
  const forged = ['2003:e1::200:5efe:3e9c:60a', '2002:a00:1::1', '2001:0:4136:e378::f5ff:fffe'];
  expect(forged.map((ip) => parseAddress(ip).length)).toEqual([4, 4, 4]);
});

test('a range in 6to4 covers its own IPv4 addresses, and a wider one covers none', () => {
  const covers = (range, ip) => inRange(parseAddress(ip), parseRange(range));
  expect(covers('2002:3e9c:60a::/48', '2002:3e9c:60a:5::1')).toBe(true);
  expect(
    ['2002:3e9c:60a::/48', '2002::/16', '2001::/16', '::/0'].some((range) => covers(range, '8.8.8.8')),
  ).toBe(false);
});
