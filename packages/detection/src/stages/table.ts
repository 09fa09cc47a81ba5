/** Stored state, by key. A `Map` will do. Live, it holds the rows that were read for one batch. */
export interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}
