import { isIP } from 'node:net';
import { canonicalPrefix, parseAddress, parseAsn } from '#fingerprint';
import type { Entry } from './document.js';
import { AddressRanges } from './ranges.js';

/** A list, ready for look-ups that take about as long whatever its size. */
export class List {
  private readonly ranges: AddressRanges;
  private readonly asns = new Set<number>();
  private readonly texts = new Set<string>();

  constructor(readonly entries: readonly Entry[]) {
    const prefixes: string[] = [];
    for (const entry of entries.map(String)) {
      const prefix = canonicalPrefix(entry);
      if (prefix !== undefined) {
        prefixes.push(prefix);
        continue;
      }
      // The entry 42 may be a user or an AS. What a rule looks up tells which.
      this.texts.add(entry);
      const asn = parseAsn(entry);
      if (asn !== undefined) this.asns.add(asn);
    }
    this.ranges = new AddressRanges(prefixes);
  }

  /** Those that are no address or prefix. */
  get otherEntries(): ReadonlySet<string> {
    return this.texts;
  }

  has(value: string): boolean {
    return this.texts.has(value) || (isIP(value) !== 0 && this.ranges.has(parseAddress(value)));
  }

  hasAsn(asn: number | undefined): boolean {
    return asn !== undefined && this.asns.has(asn);
  }
}

export type Lists = ReadonlyMap<string, List>;
