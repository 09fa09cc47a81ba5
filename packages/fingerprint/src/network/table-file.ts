import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { endianness } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { compileNetworks } from './compile.js';
import { COLUMNS, NetworkTable, type Columns } from './table.js';

// The file holds each column's length, then the columns, all as 32-bit words, then the owners' names.
const LAYOUT = 1;

const dataFile = (name: string): string =>
  createRequire(import.meta.url).resolve(`@ip-location-db/asn/${name}`);

const SUFFIX = `-${LAYOUT}${endianness()}.bin`;

function tableFolder(): string {
  // This module runs from dist/ and, under test, from its source.
  const top = join(import.meta.dirname, '..', '..', '..', '..');
  return join(basename(top) === 'dist' ? top : join(top, 'dist'), 'data');
}

/** Such as 2.3.2026061719, which ends in the date and hour of the data. */
export function networkDataVersion(): string {
  try {
    return (JSON.parse(readFileSync(dataFile('package.json'), 'utf8')) as { version: string }).version;
  } catch (error) {
    // A server's install has only the table that was built, not the 60 MB that it was built from.
    const built = readdirSync(tableFolder()).find((name) => name.endsWith(SUFFIX));
    if (built === undefined) throw error;
    return built.slice('networks-'.length, -SUFFIX.length);
  }
}

/** Its name says what it was made of, so a file that exists is fresh. */
const tablePath = (): string => join(tableFolder(), `networks-${networkDataVersion()}${SUFFIX}`);

function compile(): Buffer {
  const [ipv4 = '', ipv6 = ''] = [4, 6].map((version) =>
    readFileSync(dataFile(`asn-ipv${version}-num.csv`), 'utf8'),
  );
  const { columns, names } = compileNetworks(ipv4, ipv6);
  const arrays = COLUMNS.map((name) => columns[name]);
  const lengths = Uint32Array.from(arrays, (array) => array.length);
  return Buffer.concat([...[lengths, ...arrays].map((array) => new Uint8Array(array.buffer)), names]);
}

function decode(bytes: Buffer): NetworkTable {
  let offset = 0;
  const take = (length: number): Uint32Array => {
    const words = new Uint32Array(bytes.buffer, bytes.byteOffset + offset, length);
    offset += words.byteLength;
    return words;
  };
  const lengths = take(COLUMNS.length);
  const columns = Object.fromEntries(COLUMNS.map((name, at) => [name, take(lengths[at] ?? 0)])) as Columns;
  return new NetworkTable(columns, bytes.subarray(offset));
}

function save(path: string, bytes: Buffer): void {
  mkdirSync(dirname(path), { recursive: true });
  // Another process may be starting, and must never read half a file.
  const partial = `${path}.${process.pid}.partial`;
  writeFileSync(partial, bytes);
  renameSync(partial, path);
}

/** Compiles the table unless it is fresh, and returns its path. */
export function buildNetworkTable(): string {
  const path = tablePath();
  if (!existsSync(path)) save(path, compile());
  return path;
}

let loaded: NetworkTable | undefined;

export function loadNetworkTable(): NetworkTable {
  if (loaded) return loaded;
  const path = tablePath();
  if (existsSync(path)) return (loaded = decode(readFileSync(path)));
  // An installed package may have been given newer data than it was built with.
  const bytes = compile();
  try {
    save(path, bytes);
  } catch {
    // On a read-only installation this only costs the next start a second or two.
  }
  return (loaded = decode(bytes));
}
