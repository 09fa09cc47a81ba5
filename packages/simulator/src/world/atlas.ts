import { loadBundledPlaces, loadNetworkTable } from '#fingerprint';
import { Random } from '../random.js';
import { Pool, type Block } from './blocks.js';
import { GLOBAL_NETWORKS, type Country } from './countries.js';

export type IpVersion = 4 | 6;
export type AddressKind = 'isp' | 'mobile' | keyof typeof GLOBAL_NETWORKS;

// Neighbouring blocks tend to serve one town, so sampling in clusters gives each town several.
const CLUSTER_SIZE = 4;
const CLUSTER_WIDTH = 32;
const PROBES_OF_A_TOWN = 96;

function samplePrefixes(asn: number, version: IpVersion, count: number): Set<string> {
  const { ipv4, ipv6 } = loadNetworkTable().rangesOf(asn);
  // Counted in whole blocks, both of which fit a number.
  const ranges = (
    version === 4
      ? ipv4.map(([first, last]) => ({ first: Math.ceil(first / 256), end: Math.floor((last + 1) / 256) }))
      : ipv6.map(([first, last]) => ({
          first: Number((first + 0xffffn) >> 16n),
          end: Number((last + 1n) >> 16n),
        }))
  ).filter(({ first, end }) => first < end);
  // Most of a large IPv6 allocation is unused, so its size says little.
  const weightOf = ({ first, end }: { first: number; end: number }): number => Math.min(end - first, 2 ** 16);
  const total = ranges.reduce((sum, range) => sum + weightOf(range), 0);
  const random = new Random(asn);
  const prefixes = new Set<string>();
  for (const range of ranges) {
    const clusters = Math.floor((weightOf(range) / total) * (count / CLUSTER_SIZE) + random.fraction());
    for (let cluster = 0; cluster < clusters; cluster++) {
      const start = random.integer(range.first, range.end - 1);
      for (let member = 0; member < CLUSTER_SIZE; member++) {
        const at = random.integer(start, Math.min(start + CLUSTER_WIDTH, range.end - 1));
        const parts = [2, 1, 0].map((place) => Math.floor(at / 2 ** (place * (version === 4 ? 8 : 16))));
        prefixes.add(
          parts
            .map((part) => (version === 4 ? `${part % 256}.` : `${(part % 65536).toString(16)}:`))
            .join(''),
        );
      }
    }
  }
  return prefixes;
}

const EMPTY_POOL = new Pool((blocks) => blocks);

/** A fixed sample of real networks' blocks, drawn as each network is first asked for. */
export class Atlas {
  private readonly findPlace = loadBundledPlaces();
  private readonly pools = new Map<number, Map<string, Pool>>();
  private readonly contested = new Map<Pool, Block[]>();

  constructor(private readonly blocksPerNetwork: number) {}

  pool(asn: number, country: string, version: IpVersion = 4): Pool {
    const key = version === 4 ? asn : -asn;
    let byCountry = this.pools.get(key);
    if (!byCountry) this.pools.set(key, (byCountry = this.survey(asn, version)));
    return byCountry.get(country) ?? EMPTY_POOL;
  }

  /** The pools of one kind that have any block in the country. */
  poolsOf(kind: AddressKind, country: Country, version: IpVersion = 4): Pool[] {
    const local = kind === 'isp' ? country.isps.map(([asn]) => asn) : country.carriers;
    return (kind === 'isp' || kind === 'mobile' ? local : GLOBAL_NETWORKS[kind])
      .map((asn) => this.pool(asn, country.code, version))
      .filter((pool) => pool.blocks.length > 0);
  }

  /** Any block of that kind in the country, if there is one. */
  pick(random: Random, kind: AddressKind, country: Country, version: IpVersion = 4): Block | undefined {
    const pools = this.poolsOf(kind, country, version);
    return pools.length > 0 ? random.pick(random.pick(pools).blocks) : undefined;
  }

  /** Most people live in a town that more than one ISP serves. */
  home(random: Random, country: Country): Block {
    const pool = this.pool(random.weighted(country.isps), country.code);
    let contested = this.contested.get(pool);
    if (!contested) {
      const rivals = this.poolsOf('isp', country).filter((other) => other !== pool);
      contested = pool.towns().filter((block) => rivals.some((rival) => rival.serves(block)));
      this.contested.set(pool, contested);
    }
    return random.pick(random.chance(0.8) && contested.length > 0 ? contested : pool.towns());
  }

  /** A home block in the same town as this one, with any ISP that serves it. */
  neighbour(random: Random, country: Country, block: Block): Block {
    const serving = country.isps.filter(([asn]) => this.pool(asn, country.code).serves(block));
    return random.pick(this.pool(random.weighted(serving), country.code).inCity(block));
  }

  /** Finds more of a town's IPv4 blocks around those known, or its people would all share the same few. */
  private widen(known: readonly Block[]): readonly Block[] {
    const found = new Map(known.map((block) => [block.prefix, block]));
    const random = new Random(known.length);
    for (let probe = known.length; probe < PROBES_OF_A_TOWN; probe++) {
      const near = random.pick(known);
      const [a = 0, b = 0, c = 0] = near.prefix.split('.').map(Number);
      const third = c ^ random.integer(1, 63);
      const address = [((a * 256 + b) * 256 + third) * 256 + 1] as const;
      const prefix = `${a}.${b}.${third}.`;
      if (found.has(prefix) || loadNetworkTable().find(address)?.asn !== near.asn) continue;
      const place = this.findPlace(`${prefix}1`, address);
      if (place?.city === near.city && (place.region ?? '') === near.region)
        found.set(prefix, { ...near, prefix });
    }
    return [...found.values()];
  }

  private survey(asn: number, version: IpVersion): Map<string, Pool> {
    const byCountry = new Map<string, Pool>();
    for (const prefix of samplePrefixes(asn, version, this.blocksPerNetwork)) {
      const place = this.findPlace(version === 4 ? `${prefix}1` : `${prefix}:1`);
      if (!place) continue;
      const pool = byCountry.get(place.country) ?? new Pool((blocks) => this.widen(blocks));
      byCountry.set(place.country, pool);
      const { country, region = '', city = '' } = place;
      pool.add({ prefix, asn, country, region, city, town: `${region}/${city}` });
    }
    return byCountry;
  }
}

let usual: Atlas | undefined;

/** A large site needs a larger sample, or its homes would share addresses. */
export function atlasFor(accounts: number): Atlas {
  return accounts > 100_000 ? new Atlas(Math.min(40_000, accounts / 40)) : (usual ??= new Atlas(2500));
}
