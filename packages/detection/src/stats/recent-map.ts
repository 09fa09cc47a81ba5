/**
 * A map that keeps at least the `min` keys used most recently, and at most twice as many.
 * Unlike an LRU list it allocates nothing in advance and costs one look-up a hit.
 */
export class RecentMap<Value> {
  #young = new Map<string, Value>();
  #old = new Map<string, Value>();
  readonly #min: number;

  constructor(min: number) {
    this.#min = min;
  }

  get(key: string): Value | undefined {
    const young = this.#young.get(key);
    if (young !== undefined || this.#old.size === 0) return young;
    const old = this.#old.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  set(key: string, value: Value): Value {
    if (this.#old.size > 0) this.#old.delete(key);
    if (this.#young.set(key, value).size >= this.#min) {
      this.#old = this.#young;
      this.#young = new Map();
    }
    return value;
  }

  /** A map with the same keys, and a copy of each value. */
  map(copy: (value: Value) => Value): RecentMap<Value> {
    const copies = (entries: Map<string, Value>) =>
      new Map(Array.from(entries, ([key, value]) => [key, copy(value)]));
    const twin = new RecentMap<Value>(this.#min);
    twin.#young = copies(this.#young);
    twin.#old = copies(this.#old);
    return twin;
  }

  values(): Value[] {
    return [...this.#old.values(), ...this.#young.values()];
  }
}
