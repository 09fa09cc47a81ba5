// Items travel as rows: field names would be half of the bytes, and most of the time spent on JSON.
// A later release may only add cells at the end of a row.

/** How items are written to a topic between two stages. `Wire` is a stored format: records outlive a release. */
export interface Codec<Item, Wire> {
  /** Items with one key go to one partition. */
  keyOf(item: Item): string;
  toWire(item: Item): Wire;
  fromWire(wire: Wire): Item;
}

/** Names every field, so that one added to the type cannot be forgotten in its row. */
export type Whole<Shape> = Shape & Record<keyof Shape, unknown>;
