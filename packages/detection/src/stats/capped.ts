/** Appends, and drops the oldest item once there are more than `most`. */
export function pushCapped<Item>(items: Item[], item: Item, most: number): void {
  if (items.push(item) > most) items.shift();
}

/** Appends, and drops the earlier item that is worth least once there are more than `most`. */
export function pushEvicting<Item>(
  items: Item[],
  item: Item,
  most: number,
  worth: (item: Item) => number,
): void {
  if (items.length >= most) {
    const worths = items.map(worth);
    items.splice(worths.indexOf(Math.min(...worths)), 1);
  }
  items.push(item);
}
