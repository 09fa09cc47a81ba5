// Reads the data files of geoip-lite. Its own code loads all 140 MB first, though a site's users are in few of the ranges.
import { fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Address } from '../address.js';
import type { RawPlace } from './place.js';

const RECORDS_PER_PAGE = 128;
const NO_LOCATION = 0xffffffff;
const DEGREE = 10_000;

const pageOf = (record: number): number => Math.floor(record / RECORDS_PER_PAGE);

/** A file of records of one size. Each page is read when it is first needed, and kept. */
class RecordFile {
  readonly count: number;
  readonly #descriptor: number;
  readonly #pages: (DataView | undefined)[];

  constructor(
    path: string,
    readonly recordBytes: number,
  ) {
    this.#descriptor = openSync(path, 'r');
    this.count = fstatSync(this.#descriptor).size / recordBytes;
    this.#pages = new Array<undefined>(pageOf(this.count - 1) + 1).fill(undefined);
  }

  page(index: number): DataView {
    return (this.#pages[index] ??= this.#read(index));
  }

  startOf(record: number): number {
    return (record % RECORDS_PER_PAGE) * this.recordBytes;
  }

  /** Text is padded with zeros. */
  text(record: number, from: number, to: number): string {
    const bytes = Buffer.from(this.page(pageOf(record)).buffer, this.startOf(record) + from, to - from);
    const end = bytes.indexOf(0);
    return bytes.toString('utf8', 0, end === -1 ? undefined : end);
  }

  #read(index: number): DataView {
    const page = new DataView(new ArrayBuffer(RECORDS_PER_PAGE * this.recordBytes));
    readSync(this.#descriptor, page, 0, page.byteLength, index * page.byteLength);
    return page;
  }
}

/** Compares the address at `offset` with another. IPv6 addresses, which have `low`, differ in their first 64 bits. */
const compare = (page: DataView, offset: number, high: number, low: number | undefined): number =>
  page.getUint32(offset) - high || (low === undefined ? 0 : page.getUint32(offset + 4) - low);

/** Records in order of address: the first and last address of a range, then its location, latitude, longitude and radius. */
export class RangeFile {
  readonly #ranges: RecordFile;
  readonly #locations: RecordFile;
  readonly #addressBytes: number;
  /** The start of each page's first address, or 0 until it is read. Side by side, these stay in the processor's cache. */
  readonly #highs: Uint32Array;

  constructor(path: string, addressBytes: 4 | 16, locations: RecordFile) {
    this.#ranges = new RecordFile(path, 2 * addressBytes + 16);
    this.#locations = locations;
    this.#addressBytes = addressBytes;
    this.#highs = new Uint32Array(pageOf(this.#ranges.count - 1) + 1);
  }

  /** The number of the record whose range holds the address. */
  find(address: Address): number | undefined {
    const { count, recordBytes } = this.#ranges;
    const high = address[0];
    const low = address.length === 1 ? undefined : address[1];
    const index = this.#findPage(high, low);
    const page = this.#ranges.page(index);
    const before = index * RECORDS_PER_PAGE;
    for (let first = 0, last = Math.min(RECORDS_PER_PAGE, count - before) - 1; first <= last;) {
      const middle = (first + last) >>> 1;
      if (compare(page, middle * recordBytes, high, low) > 0) last = middle - 1;
      else if (compare(page, middle * recordBytes + this.#addressBytes, high, low) < 0) first = middle + 1;
      else return before + middle;
    }
    return undefined;
  }

  placeAt(record: number): RawPlace {
    const page = this.#ranges.page(pageOf(record));
    const at = this.#ranges.startOf(record) + 2 * this.#addressBytes;
    const location = page.getUint32(at);
    if (location === NO_LOCATION) return {};
    const text = (from: number, to: number): string => this.#locations.text(location, from, to);
    return {
      country: text(0, 2),
      region: text(2, 5),
      timeZone: text(10, 42),
      city: text(42, 88),
      latitude: page.getInt32(at + 4) / DEGREE,
      longitude: page.getInt32(at + 8) / DEGREE,
      radiusKm: page.getUint32(at + 12),
    };
  }

  /** The last page that starts at or before the address. */
  #findPage(high: number, low: number | undefined): number {
    let first = 0;
    for (let last = this.#highs.length - 1; first < last;) {
      const middle = (first + last + 1) >>> 1;
      const start = (this.#highs[middle] ||= this.#ranges.page(middle).getUint32(0));
      if ((start - high || compare(this.#ranges.page(middle), 0, high, low)) <= 0) first = middle;
      else last = middle - 1;
    }
    return first;
  }
}

/** `GEODATADIR` is geoip-lite's own setting for where its updater has put newer data. */
export function openGeoipFiles(): { ipv4: RangeFile; ipv6: RangeFile } {
  const library = dirname(createRequire(import.meta.url).resolve('geoip-lite'));
  const pathOf = (name: string): string => resolve(library, process.env.GEODATADIR || '../data', name);
  const locations = new RecordFile(pathOf('geoip-city-names.dat'), 88);
  return {
    ipv4: new RangeFile(pathOf('geoip-city.dat'), 4, locations),
    ipv6: new RangeFile(pathOf('geoip-city6.dat'), 16, locations),
  };
}
