import type { Columns } from './table.js';

// Three numbers and a name. A general CSV parser takes several times as long over half a million rows.
const ROW = /^(\d+),(\d+),(\d+),(.*?)\r?$/gm;

const unquote = (name: string): string =>
  name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name;

interface Range {
  first: bigint;
  last: bigint;
  owner: number;
}

/** Lays ranges end to end, with owner 0 in the gaps. Of two that nest, the inner one wins. */
function flatten(ranges: Range[]): { starts: bigint[]; owners: number[] } {
  const starts = [0n];
  const owners = [0];
  const begin = (start: bigint, owner: number): void => {
    if (starts.at(-1) === start) owners[owners.length - 1] = owner;
    else if (owners.at(-1) !== owner) {
      starts.push(start);
      owners.push(owner);
    }
  };
  const open: Range[] = [];
  const closeBefore = (start: bigint): void => {
    for (let inner = open.at(-1); inner && inner.last < start; inner = open.at(-1)) {
      open.pop();
      if (inner.last + 1n >= (starts.at(-1) ?? 0n)) begin(inner.last + 1n, open.at(-1)?.owner ?? 0);
    }
  };
  for (const range of ranges.sort((a, b) => Number(a.first - b.first || b.last - a.last))) {
    closeBefore(range.first);
    begin(range.first, range.owner);
    open.push(range);
  }
  closeBefore(1n << 64n);
  return { starts, owners };
}

/** Takes the text of the two `-num.csv` files of @ip-location-db/asn. */
export function compileNetworks(ipv4Csv: string, ipv6Csv: string): { columns: Columns; names: Buffer } {
  const ownerByAsn = new Map<number, number>();
  const names = [Buffer.alloc(0)];
  const rangesIn = (csv: string, droppedBits: bigint): Range[] =>
    Array.from(csv.matchAll(ROW), ([, first = '', last = '', asn, name = '']) => {
      const owner = ownerByAsn.get(Number(asn)) ?? names.push(Buffer.from(unquote(name).trim())) - 1;
      ownerByAsn.set(Number(asn), owner);
      return { first: BigInt(first) >> droppedBits, last: BigInt(last) >> droppedBits, owner };
    });
  const ipv4 = flatten(rangesIn(ipv4Csv, 0n));
  const ipv6 = flatten(rangesIn(ipv6Csv, 64n));
  let nameEnd = 0;
  return {
    columns: {
      starts4: Uint32Array.from(ipv4.starts, Number),
      owners4: Uint32Array.from(ipv4.owners),
      highs6: Uint32Array.from(ipv6.starts, (start) => Number(start >> 32n)),
      lows6: Uint32Array.from(ipv6.starts, (start) => Number(start & 0xffffffffn)),
      owners6: Uint32Array.from(ipv6.owners),
      asns: Uint32Array.from([0, ...ownerByAsn.keys()]),
      nameEnds: Uint32Array.from(names, (name) => (nameEnd += name.length)),
    },
    names: Buffer.concat(names),
  };
}
