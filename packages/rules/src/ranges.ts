import { type Address, parseRange } from '#fingerprint';

const valueOf = (address: Address): bigint =>
  (address as readonly number[]).reduce((value, word) => (value << 32n) | BigInt(word), 0n);

/** IPv6 is placed above IPv4, so that one table holds both. */
const offsetOf = (address: Address): bigint => (address.length === 1 ? 0n : 1n << 32n);

/** Addresses and prefixes as sorted ranges that do not overlap, so that a look-up is a binary search. */
export class AddressRanges {
  private readonly firsts: bigint[] = [];
  private readonly lasts: bigint[] = [];

  /** Takes what `canonicalPrefix` gives. */
  constructor(prefixes: readonly string[]) {
    const ranges = prefixes.map(parseRange).map(({ base, bits }) => {
      const first = offsetOf(base) + valueOf(base);
      return { first, last: first + (1n << BigInt(base.length * 32 - bits)) - 1n };
    });
    ranges.sort((one, other) => (one.first < other.first ? -1 : Number(one.first > other.first)));
    for (const { first, last } of ranges) {
      const end = this.lasts.at(-1) ?? -1n;
      if (first > end) {
        this.firsts.push(first);
        this.lasts.push(last);
      } else if (last > end) this.lasts[this.lasts.length - 1] = last;
    }
  }

  has(address: Address): boolean {
    if (this.firsts.length === 0) return false;
    const value = offsetOf(address) + valueOf(address);
    let [low, high] = [0, this.firsts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.firsts[middle] ?? 0n) <= value) low = middle + 1;
      else high = middle;
    }
    return value <= (this.lasts[low - 1] ?? -1n);
  }
}
