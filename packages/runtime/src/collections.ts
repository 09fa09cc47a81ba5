/** Groups items by app, in a fixed order of apps so that transactions take their locks in the same order. */
export function byApp<Item extends { app: string }>(items: Item[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.app);
    if (group) group.push(item);
    else groups.set(item.app, [item]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The values that `pick` gives, each once, without undefined. */
export function distinct<Item, Value>(items: Item[], pick: (item: Item) => Value | undefined): Value[] {
  const values = new Set<Value>();
  for (const item of items) {
    const value = pick(item);
    if (value !== undefined) values.add(value);
  }
  return [...values];
}
