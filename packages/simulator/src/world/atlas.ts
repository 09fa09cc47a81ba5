import { loadBundledPlaces, loadNetworkTable } from '#fingerprint';
import { derive, Random } from '../random.js';
import { GLOBAL_NETWORKS, type Country } from './countries.js';

/** A real /24 or /48, and where the geo data puts it. */
export interface Block {
  /** Such as `62.156.6.` or `2003:e1:1f00:`. */
  prefix: string;
  asn: number;
  country: string;
  /** Empty where the data knows only the country. */
  region: string;
  city: string;
}

export type IpVersion = 4 | 6;
export type AddressKind = 'isp' | 'mobile' | keyof typeof GLOBAL_NETWORKS;

// Neighbouring blocks tend to serve one town, so sampling in clusters gives each town several.
const CLUSTER_SIZE = 4;
const CLUSTER_WIDTH = 32;
const MIN_BLOCKS_OF_A_TOWN = 5;

/** An address in the block. The same `line` gives the same IPv4 address or IPv6 /64; `host` varies the rest. */
export function addressIn({ prefix }: Block, line: number, host = line): string {
  if (prefix.endsWith('.')) return `${prefix}${1 + (line % 254)}`;
  const groups = [line, host, host >>> 16, derive(host, 1), derive(host, 2)];
  return prefix + groups.map((group) => (group & 0xffff || 1).toString(16)).join(':');
}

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

/** One network's blocks in one country. */
export class Pool {
  readonly blocks: Block[] = [];
  private readonly byPlace = new Map<string, Block[]>();
  private inTowns: Block[] | undefined;

  add(block: Block): void {
    this.blocks.push(block);
    for (const key of [`${block.region}/${block.city}`, block.region]) {
      const blocks = this.byPlace.get(key);
      if (blocks) blocks.push(block);
      else this.byPlace.set(key, [block]);
    }
  }

  inCity({ region, city }: Block): readonly Block[] {
    return this.byPlace.get(`${region}/${city}`) ?? [];
  }

  /** In the same region, or else anywhere in the country. */
  near({ region }: Pick<Block, 'region'>): readonly Block[] {
    return this.byPlace.get(region) ?? this.blocks;
  }

  /** The blocks of towns large enough for a line to change its block. */
  towns(): readonly Block[] {
    this.inTowns ??= this.blocks.filter(
      (block) => block.city && this.inCity(block).length >= MIN_BLOCKS_OF_A_TOWN,
    );
    return this.inTowns.length > 0 ? this.inTowns : this.blocks;
  }
}

const EMPTY_POOL = new Pool();

/** A fixed sample of real networks' blocks, drawn as each network is first asked for. */
export class Atlas {
  private readonly findPlace = loadBundledPlaces();
  private readonly pools = new Map<number, Map<string, Pool>>();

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

  home(random: Random, country: Country): Block {
    return random.pick(this.pool(random.weighted(country.isps), country.code).towns());
  }

  /** Another home block in the same city, with any ISP. Failing that, one nearby. */
  neighbour(random: Random, country: Country, block: Block): Block {
    const others = this.poolsOf('isp', country)
      .map((pool) => pool.inCity(block))
      .filter((blocks) => blocks.length > 0);
    const blocks = others.length > 0 ? random.pick(others) : this.pool(block.asn, block.country).near(block);
    return random.pick(blocks);
  }

  private survey(asn: number, version: IpVersion): Map<string, Pool> {
    const byCountry = new Map<string, Pool>();
    for (const prefix of samplePrefixes(asn, version, this.blocksPerNetwork)) {
      const place = this.findPlace(version === 4 ? `${prefix}1` : `${prefix}:1`);
      if (!place) continue;
      const pool = byCountry.get(place.country) ?? new Pool();
      byCountry.set(place.country, pool);
      pool.add({ prefix, asn, country: place.country, region: place.region ?? '', city: place.city ?? '' });
    }
    return byCountry;
  }
}

let usual: Atlas | undefined;

/** A large site needs a larger sample, or its homes would share addresses. */
export function atlasFor(accounts: number): Atlas {
  return accounts > 100_000 ? new Atlas(Math.min(40_000, accounts / 40)) : (usual ??= new Atlas(2500));
}
