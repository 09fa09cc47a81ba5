/** A map that forgets the entry that was set longest ago, once it is full. */
export class RecentMap<Value> extends Map<string, Value> {
  constructor(private readonly maxEntries: number) {
    super();
  }

  override set(key: string, value: Value): this {
    this.delete(key);
    super.set(key, value);
    const [oldest] = this.keys();
    if (this.size > this.maxEntries && oldest !== undefined) this.delete(oldest);
    return this;
  }
}
