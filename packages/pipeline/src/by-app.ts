/** Groups items by app, in a fixed order of apps so that transactions lock alike. */
export function byApp<Item extends { app: string }>(items: Item[]): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(item.app);
    if (group) group.push(item);
    else groups.set(item.app, [item]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

export function distinct<Item, Value>(items: Item[], pick: (item: Item) => Value | undefined): Value[] {
  const values = new Set<Value>();
  for (const item of items) {
    const value = pick(item);
    if (value !== undefined) values.add(value);
  }
  return [...values];
}
