function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** A seed that depends on both. It lets a fact be worked out again whenever it is needed, and not be stored. */
export const derive = (seed: number, key: number): number => scramble(scramble(seed + 0x9e3779b9) ^ key);

export type Weighted<Item> = readonly (readonly [item: Item, weight: number])[];

/** Seeded pseudo-random numbers (SplitMix32). */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = scramble(seed);
  }

  /** 32 random bits, fit to seed something else. */
  seed(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return scramble(this.state);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return this.seed() / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(least: number, most: number): number {
    return least + this.fraction() * (most - least);
  }

  /** Both ends included. */
  integer(least: number, most: number): number {
    return Math.floor(this.between(least, most + 1));
  }

  /** The wait for the next of events that come independently. */
  gap(mean: number): number {
    return -mean * Math.log(1 - this.fraction());
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[Math.floor(this.fraction() * items.length)];
    if (item === undefined) throw new RangeError('There is nothing to pick from');
    return item;
  }

  weighted<Item>(items: Weighted<Item>): Item {
    let left = this.fraction() * items.reduce((sum, item) => sum + item[1], 0);
    for (const item of items) if ((left -= item[1]) < 0) return item[0];
    throw new RangeError('There is nothing to pick from');
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const keyed = items.map((item) => ({ item, key: this.fraction() }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  }

  /** 16 hexadecimal digits. */
  token(): string {
    return this.seed().toString(16).padStart(8, '0') + this.seed().toString(16).padStart(8, '0');
  }
}
