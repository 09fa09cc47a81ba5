import fc from 'fast-check';
import ipaddr from 'ipaddr.js';
import { blockOfAddress, inRange, isPrivate, parseAddress, parseRange, sourceOf } from './address.js';

const sparseIpv6 = fc
  .array(fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 0xffff })), { minLength: 7, maxLength: 7 })
  .map((groups) => new ipaddr.IPv6([0x2001, ...groups]).toRFC5952String());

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
