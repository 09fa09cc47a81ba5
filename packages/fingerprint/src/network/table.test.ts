import { compileNetworks } from './compile.js';
import { kindOfOwner } from './kind.js';
import { KNOWN_NETWORKS } from './known-networks.js';
import { NetworkTable } from './table.js';

const ipv6 = (high: bigint) => high << 64n;

test('the table keeps edges, gaps, nested ranges and quoted names', () => {
  const { columns, names } = compileNetworks(
    ['100,199,1,"Outer, ""the"" Ltd"', '120,129,2,Köln', '300,399,2,Köln'].join('\r\n'),
    `${ipv6(0x2001_0db8_0000_0010n)},${ipv6(0x2001_0db8_0000_0020n) - 1n},3,Six\n`,
  );
  const table = new NetworkTable(columns, names);
  const asnsAt = (addresses) => addresses.map((address) => table.find(address)?.asn ?? 0);

  expect(asnsAt([99, 100, 119, 120, 129, 130, 199, 200, 399, 400].map((at) => [at]))).toEqual([
    0, 1, 1, 2, 2, 1, 1, 0, 2, 0,
  ]);
  expect(asnsAt([0x0f, 0x10, 0x1f, 0x20].map((low) => [0x20010db8, low, 0, 1]))).toEqual([0, 3, 3, 0]);
  expect([table.find([100])?.name, table.find([300])?.name]).toEqual(['Outer, "the" Ltd', 'Köln']);
  expect(table.rangesOf(2).ipv4).toEqual([
    [120, 129],
    [300, 399],
  ]);
  expect(table.rangesOf(9)).toEqual({ ipv4: [], ipv6: [] });
});

test('no network is listed twice', () => {
  const asns = Object.values(KNOWN_NETWORKS).flatMap((owners) => Object.values(owners).flat());
  expect(asns.filter((asn, at) => asns.indexOf(asn) !== at)).toEqual([]);
});

test.each([
  ['RouterHosting LLC', 'hosting'],
  ['UAB Cherry Servers', 'hosting'],
  ['Kaopu Cloud HK Limited', 'hosting'],
  ['Mullvad VPN AB', 'vpn'],
  ['Rakuten Mobile, Inc.', 'mobile'],
  ['Colombia Telecomunicaciones', 'isp'],
  ['St. Cloud State University', 'isp'],
  ['Cloud Broadband Ltd', 'isp'],
  ['Internet Hostivice s.r.o.', 'isp'],
  ['Exxon Mobil Corporation', 'isp'],
  ['EchoStar Broadcasting Corporation', 'isp'],
  ['CLAVERACK COMMUNICATIONS LLC', 'isp'],
  ['The Charlotte Observer', 'isp'],
])('by its name, %s is %s', (name, kind) => {
  expect(kindOfOwner({ asn: 64500, name })).toBe(kind);
});
