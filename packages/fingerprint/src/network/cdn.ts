import { type Address, type AddressRange, inRange, parseRange } from '../address.js';

// The ranges from which each CDN says that it connects to a site's servers. The addresses that Private Relay and
// WARP users leave from, such as 104.28.0.0/16 and 172.224.0.0/12, belong to the same companies but are not in them.
// prettier-ignore
const RANGES = {
  Cloudflare: [
    '103.21.244.0/22', '103.22.200.0/22', '103.31.4.0/22', '104.16.0.0/13', '104.24.0.0/14', '108.162.192.0/18',
    '131.0.72.0/22', '141.101.64.0/18', '162.158.0.0/15', '172.64.0.0/13', '173.245.48.0/20', '188.114.96.0/20',
    '190.93.240.0/20', '197.234.240.0/22', '198.41.128.0/17', '2400:cb00::/32', '2405:8100::/32', '2405:b500::/32',
    '2606:4700::/32', '2803:f800::/32', '2a06:98c0::/29', '2c0f:f248::/32',
  ],
  Fastly: [
    '23.235.32.0/20', '43.249.72.0/22', '103.244.50.0/24', '103.245.222.0/23', '103.245.224.0/24', '104.156.80.0/20',
    '140.248.64.0/18', '140.248.128.0/17', '146.75.0.0/17', '151.101.0.0/16', '157.52.64.0/18', '167.82.0.0/17',
    '167.82.128.0/20', '167.82.160.0/20', '167.82.224.0/20', '172.111.64.0/18', '185.31.16.0/22', '199.27.72.0/21',
    '199.232.0.0/16', '2a04:4e40::/32', '2a04:4e42::/32',
  ],
  CloudFront: [
    '3.29.57.0/26', '3.172.0.0/17', '13.32.0.0/15', '13.35.0.0/16', '13.124.199.0/24', '13.224.0.0/14', '15.158.0.0/16',
    '18.64.0.0/14', '18.68.0.0/16', '24.110.128.0/17', '52.46.0.0/18', '52.82.128.0/19', '52.84.0.0/15', '54.182.0.0/16',
    '54.192.0.0/16', '54.230.0.0/16', '54.239.128.0/18', '54.239.192.0/19', '64.252.64.0/18', '64.252.128.0/18',
    '70.132.0.0/18', '99.84.0.0/16', '99.86.0.0/16', '130.176.0.0/16', '143.204.0.0/16', '204.246.164.0/22',
    '205.251.192.0/19', '2600:9000::/28',
  ],
  Akamai: [
    '2.16.0.0/13', '23.0.0.0/12', '23.32.0.0/11', '23.64.0.0/14', '23.72.0.0/13', '23.192.0.0/11', '69.192.0.0/16',
    '72.246.0.0/15', '88.221.0.0/16', '92.122.0.0/15', '95.100.0.0/15', '96.6.0.0/15', '96.16.0.0/15', '104.64.0.0/10',
    '118.214.0.0/16', '173.222.0.0/15', '184.24.0.0/13', '184.50.0.0/15', '184.84.0.0/14', '2405:9600::/32',
    '2600:1400::/24', '2a02:26f0::/32',
  ],
  'Azure Front Door': ['147.243.0.0/16', '2a01:111:2050::/44'],
  'Google Cloud Load Balancing': ['35.191.0.0/16', '130.211.0.0/22'],
  Imperva: [
    '45.60.0.0/16', '45.64.64.0/22', '45.223.0.0/16', '103.28.248.0/22', '107.154.0.0/16', '131.125.128.0/17',
    '149.126.72.0/21', '185.11.124.0/22', '192.230.64.0/18', '198.143.32.0/19', '199.83.128.0/21', '2a02:e980::/29',
  ],
  Sucuri: ['66.248.200.0/22', '185.93.228.0/22', '192.88.134.0/23', '208.109.0.0/22'],
};

/** Akamai also rents out servers, and carries Private Relay, from networks of their own. */
const NOT_CDN_ASNS = [63949, 36183];

/** No IPv4 range is wider than a /8, and no IPv6 range than a /16. */
const bucketOf = (address: Address): number => (address.length === 1 ? address[0] >>> 24 : address[0] >>> 16);

const BUCKETS = new Map<number, (AddressRange & { name: string })[]>();
for (const [name, ranges] of Object.entries(RANGES)) {
  for (const range of ranges.map(parseRange)) {
    const bucket = bucketOf(range.base);
    BUCKETS.set(bucket, [...(BUCKETS.get(bucket) ?? []), { ...range, name }]);
  }
}

/** The CDN whose edge servers have this address. */
export function findCdn(address: Address, asn: number | undefined): string | undefined {
  const name = BUCKETS.get(bucketOf(address))?.find((range) => inRange(address, range))?.name;
  return name !== undefined && !NOT_CDN_ASNS.includes(asn ?? 0) ? name : undefined;
}
