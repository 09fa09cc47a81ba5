import { derive } from '../random.js';

/** A real /24 or /48, and where the geo data puts it. */
export interface Block {
  /** Such as `62.156.6.` or `2003:e1:1f00:`. */
  prefix: string;
  asn: number;
  country: string;
  /** Empty where the data knows only the country. */
  region: string;
  city: string;
  /** Region and city together, since many cities share a name. */
  town: string;
}

const MIN_BLOCKS_OF_A_TOWN = 5;

/** An address in the block. The same `line` gives the same IPv4 address or IPv6 /64; `host` varies the rest. */
export function addressIn({ prefix }: Block, line: number, host = line): string {
  if (prefix.endsWith('.')) return `${prefix}${1 + (line % 254)}`;
  const groups = [line, host, host >>> 16, derive(host, 1), derive(host, 2)];
  return prefix + groups.map((group) => (group & 0xffff || 1).toString(16)).join(':');
}

function file(map: Map<string, Block[]>, key: string, block: Block): void {
  const blocks = map.get(key);
  if (blocks) blocks.push(block);
  else map.set(key, [block]);
}

/** One network's blocks in one country. */
export class Pool {
  readonly blocks: Block[] = [];
  private readonly byRegion = new Map<string, Block[]>();
  private readonly byCity = new Map<string, Block[]>();
  private readonly widened = new Map<Block, readonly Block[]>();
  private inTowns: Block[] | undefined;

  constructor(private readonly widen: (ofOneCity: readonly Block[]) => readonly Block[]) {}

  add(block: Block): void {
    this.blocks.push(block);
    file(this.byRegion, block.region, block);
    file(this.byCity, block.town, block);
  }

  serves({ town }: Block): boolean {
    return this.byCity.has(town);
  }

  inCity(block: Block): readonly Block[] {
    const known = this.byCity.get(block.town);
    if (!known?.[0]) return [];
    let blocks = this.widened.get(known[0]);
    if (!blocks) this.widened.set(known[0], (blocks = this.widen(known)));
    return blocks;
  }

  /** In the same region, or else anywhere in the country. */
  near({ region }: Block): readonly Block[] {
    return this.byRegion.get(region) ?? this.blocks;
  }

  /** The blocks of towns large enough for a line to change its block. */
  towns(): readonly Block[] {
    this.inTowns ??= [...this.byCity.values()]
      .filter((blocks) => blocks.length >= MIN_BLOCKS_OF_A_TOWN && blocks[0]?.city)
      .flat();
    return this.inTowns.length > 0 ? this.inTowns : this.blocks;
  }
}
