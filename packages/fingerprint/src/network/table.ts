import type { Address } from '../address.js';

export interface Owner {
  asn: number;
  name: string;
}

export type FindOwner = (ip: string, address: Address) => Owner | undefined;

/**
 * Sorted range starts, each running up to the next, with the index of its owner. Owner 0 is a gap.
 * IPv6 ranges are cut to their first 64 bits, as two words.
 */
export const COLUMNS = ['starts4', 'owners4', 'highs6', 'lows6', 'owners6', 'asns', 'nameEnds'] as const;
export type Columns = Record<(typeof COLUMNS)[number], Uint32Array>;

/** The first and last address of a range. For IPv6, only their first 64 bits. */
export interface OwnedRanges {
  ipv4: [first: number, last: number][];
  ipv6: [first: bigint, last: bigint][];
}

/** Who announces each address. It searches the file's bytes as they are, so opening it costs nothing. */
export class NetworkTable {
  constructor(
    private readonly columns: Columns,
    private readonly names: Buffer,
  ) {}

  // Bounded by the number of owners in the data.
  private readonly decoded = new Map<number, Owner>();

  find(address: Address): Owner | undefined {
    const { owners4, owners6, asns, nameEnds } = this.columns;
    const index =
      address.length === 1 ? owners4[this.row4(address[0])] : owners6[this.row6(address[0], address[1])];
    if (!index) return undefined;
    let owner = this.decoded.get(index);
    if (!owner) {
      owner = {
        asn: asns[index] ?? 0,
        name: this.names.toString('utf8', nameEnds[index - 1], nameEnds[index]),
      };
      this.decoded.set(index, owner);
    }
    return owner;
  }

  rangesOf(asn: number): OwnedRanges {
    const { starts4, owners4, highs6, lows6, owners6, asns } = this.columns;
    const owner = asns.indexOf(asn, 1);
    const rowsIn = (owners: Uint32Array): number[] => {
      const rows = [];
      for (let row = owners.indexOf(owner); row >= 0; row = owners.indexOf(owner, row + 1)) rows.push(row);
      return rows;
    };
    const start6 = (row: number): bigint => (BigInt(highs6[row] ?? 0) << 32n) | BigInt(lows6[row] ?? 0);
    return {
      ipv4: rowsIn(owners4).map((row) => [starts4[row] ?? 0, (starts4[row + 1] ?? 0) - 1]),
      ipv6: rowsIn(owners6).map((row) => [start6(row), start6(row + 1) - 1n]),
    };
  }

  private row4(address: number): number {
    const { starts4 } = this.columns;
    let first = 0;
    for (let last = starts4.length - 1; first < last;) {
      const middle = (first + last + 1) >>> 1;
      if ((starts4[middle] ?? 0) <= address) first = middle;
      else last = middle - 1;
    }
    return first;
  }

  private row6(high: number, low: number): number {
    const { highs6, lows6 } = this.columns;
    let first = 0;
    for (let last = highs6.length - 1; first < last;) {
      const middle = (first + last + 1) >>> 1;
      const start = highs6[middle] ?? 0;
      if (start < high || (start === high && (lows6[middle] ?? 0) <= low)) first = middle;
      else last = middle - 1;
    }
    return first;
  }
}
