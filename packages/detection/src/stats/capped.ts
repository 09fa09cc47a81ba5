/** Appends, and drops the oldest item once there are more than `max`. */
export function pushCapped<Item>(items: Item[], item: Item, max: number): void {
  if (items.push(item) > max) items.shift();
}

/** Appends, and drops the earlier item that is worth least once there are more than `max`. */
export function pushEvicting<Item>(
  items: Item[],
  item: Item,
  max: number,
  worth: (item: Item) => number,
): void {
  if (items.length >= max) {
    const worths = items.map(worth);
    items.splice(worths.indexOf(Math.min(...worths)), 1);
  }
  items.push(item);
}
