import ipaddr from 'ipaddr.js';

// Just enough of the MaxMind DB format, version 2.
function encode(value): Buffer {
  const typed = (type, size, ...parts) => {
    const control = [((type > 7 ? 0 : type) << 5) | Math.min(size, 29)];
    return Buffer.concat([
      Buffer.from([...control, ...(type > 7 ? [type - 7] : []), ...(size < 29 ? [] : [size - 29])]),
      ...parts,
    ]);
  };
  const bytes = Buffer.alloc(8);
  if (typeof value === 'string') return typed(2, Buffer.byteLength(value), Buffer.from(value));
  if (Array.isArray(value)) return typed(11, value.length, ...value.map(encode));
  if (typeof value === 'object')
    return typed(7, Object.keys(value).length, ...Object.entries(value).flat().map(encode));
  if (typeof value === 'bigint') return typed(9, 4, bytes.subarray(0, bytes.writeUInt32BE(Number(value))));
  if (Number.isInteger(value)) return typed(6, 4, bytes.subarray(0, bytes.writeUInt32BE(value)));
  return typed(3, 8, bytes.subarray(0, bytes.writeDoubleBE(value)));
}

function bitsOf(range: string, ipVersion: number): string {
  const [address, length] = ipaddr.parseCIDR(range);
  const bits = address.toByteArray().map((byte) => byte.toString(2).padStart(8, '0'));
  return (
    (ipVersion === 6 && address.kind() === 'ipv4' ? '0'.repeat(96) : '') + bits.join('').slice(0, length)
  );
}

/** A database of ranges that do not overlap, each with its record. */
export function buildMmdb(type: string, ipVersion: number, built: Date, ranges: [string, object][]): Buffer {
  const nodes: (number | { dataAt: number } | undefined)[][] = [[undefined, undefined]];
  const records = ranges.map(([, record]) => encode(record));
  let dataAt = 0;
  ranges.forEach(([range], index) => {
    const bits = [...bitsOf(range, ipVersion)].map(Number);
    let node = nodes[0];
    for (const bit of bits.slice(0, -1))
      node = nodes[(node[bit] ??= nodes.push([undefined, undefined]) - 1) as number];
    node[bits.at(-1)!] = { dataAt };
    dataAt += records[index].length;
  });
  const tree = Buffer.alloc(nodes.length * 8);
  nodes.flat().forEach((child, index) => {
    tree.writeUInt32BE(
      typeof child === 'object' ? nodes.length + 16 + child.dataAt : (child ?? nodes.length),
      index * 4,
    );
  });
  const metadata = {
    binary_format_major_version: 2,
    binary_format_minor_version: 0,
    build_epoch: BigInt(built.getTime() / 1000),
    database_type: type,
    ip_version: ipVersion,
    node_count: nodes.length,
    record_size: 32,
  };
  const marker = Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1');
  return Buffer.concat([tree, Buffer.alloc(16), ...records, marker, encode(metadata)]);
}
