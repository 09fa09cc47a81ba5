export interface PageRequest {
  /** The `next` of the page before. */
  after?: string | undefined;
  limit: number;
}

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

export class BadCursor extends Error {
  constructor() {
    super('after: not a cursor from this list');
  }
}

/** Makes a page of rows that were fetched with one to spare. */
export function pageOf<Item>(rows: Item[], limit: number, cursorOf: (item: Item) => string): Page<Item> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next: rows.length > limit && last !== undefined ? cursorOf(last) : null };
}

export function numericCursor(after: string | undefined): string | undefined {
  if (after !== undefined && !/^\d{1,18}$/.test(after)) throw new BadCursor();
  return after;
}
