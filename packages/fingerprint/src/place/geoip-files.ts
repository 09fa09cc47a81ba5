// Reads the data files of geoip-lite. Its own code loads all 140 MB first, though a site's users are in few of the ranges.
import { fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { Address } from '../address.js';
import type { RawPlace } from './place.js';

const RECORDS_PER_PAGE = 128;
const NO_LOCATION = 0xffffffff;
const DEGREE = 10_000;

/** A file of records of one size. Each page is read when it is first needed, and kept. */
class RecordFile {
  readonly count: number;
  readonly #descriptor: number;
  readonly #recordBytes: number;
  readonly #pages: (DataView | undefined)[];

  constructor(path: string, recordBytes: number) {
    this.#descriptor = openSync(path, 'r');
    this.#recordBytes = recordBytes;
    this.count = fstatSync(this.#descriptor).size / recordBytes;
    this.#pages = new Array<undefined>(Math.ceil(this.count / RECORDS_PER_PAGE)).fill(undefined);
  }

  word(record: number, offset: number): number {
    return this.#pageOf(record).getUint32(this.#startOf(record) + offset);
  }

  /** Text is padded with zeros. */
  text(record: number, from: number, to: number): string {
    const bytes = Buffer.from(this.#pageOf(record).buffer, this.#startOf(record) + from, to - from);
    const end = bytes.indexOf(0);
    return bytes.toString('utf8', 0, end === -1 ? undefined : end);
  }

  #startOf(record: number): number {
    return (record % RECORDS_PER_PAGE) * this.#recordBytes;
  }

  #pageOf(record: number): DataView {
    const index = Math.floor(record / RECORDS_PER_PAGE);
    return (this.#pages[index] ??= this.#read(index));
  }

  #read(index: number): DataView {
    const page = new DataView(new ArrayBuffer(RECORDS_PER_PAGE * this.#recordBytes));
    readSync(this.#descriptor, page, 0, page.byteLength, index * page.byteLength);
    return page;
  }
}

/** Records in order of address: the first and last address of a range, then its location, latitude, longitude and radius. */
export class RangeFile extends RecordFile {
  readonly #addressBytes: number;
  readonly #locations: RecordFile;

  constructor(path: string, addressBytes: 4 | 16, locations: RecordFile) {
    super(path, 2 * addressBytes + 16);
    this.#addressBytes = addressBytes;
    this.#locations = locations;
  }

  /** The number of the record whose range holds the address. IPv6 ranges are told apart by their first 64 bits. */
  find(address: Address): number | undefined {
    const high = address[0];
    const low = address.length === 1 ? undefined : address[1];
    for (let first = 0, last = this.count - 1; first <= last; ) {
      const middle = (first + last + 1) >>> 1;
      if (this.#compare(middle, 0, high, low) > 0) last = middle - 1;
      else if (this.#compare(middle, this.#addressBytes, high, low) < 0) first = middle + 1;
      else return middle;
    }
    return undefined;
  }

  placeAt(record: number): RawPlace {
    const field = (index: number): number => this.word(record, 2 * this.#addressBytes + 4 * index);
    const location = field(0);
    if (location === NO_LOCATION) return {};
    const text = (from: number, to: number): string => this.#locations.text(location, from, to);
    return {
      country: text(0, 2),
      region: text(2, 5),
      timeZone: text(10, 42),
      city: text(42, 88),
      latitude: (field(1) | 0) / DEGREE,
      longitude: (field(2) | 0) / DEGREE,
      radiusKm: field(3),
    };
  }

  #compare(record: number, offset: number, high: number, low: number | undefined): number {
    return this.word(record, offset) - high || (low === undefined ? 0 : this.word(record, offset + 4) - low);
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
