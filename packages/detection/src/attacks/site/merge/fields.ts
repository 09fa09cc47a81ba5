// A three-way merge of plain JSON. `base` is what a batch started from, `mine` is what it made of that,
// and `theirs` is what other replicas have stored meanwhile.

/** The two sides cannot be merged. The batch must run again on the stored state. */
export class MergeConflict extends Error {}

export function conflict(what: string): never {
  throw new MergeConflict(what);
}

/** It may change `theirs` and return it. */
export type Merge<Value> = (base: Value, mine: Value, theirs: Value) => Value;

export type Rules<Shape> = { [Field in keyof Shape]?: Merge<NonNullable<Shape[Field]>> };

/** A field that is undefined and one that is missing are the same once stored. */
export const isSame = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

/** For a field without a rule: it takes the side that changed it. So a new field is never merged wrongly. */
export function eitherSide<Value>(base: Value, mine: Value, theirs: Value, name: string): Value {
  if (isSame(base, mine)) return theirs;
  return isSame(base, theirs) ? mine : conflict(name);
}

export function mergeFields<Shape extends object>(rules: Rules<Shape>): Merge<Shape> {
  return (base, mine, theirs) => {
    for (const field of Object.keys({ ...base, ...mine }) as (keyof Shape & string)[]) {
      const [rule, was, my, their] = [rules[field], base[field], mine[field], theirs[field]];
      theirs[field] =
        rule && was != null && my != null && their != null
          ? rule(was, my, their)
          : eitherSide(was, my, their, field);
    }
    return theirs;
  };
}

export const sum: Merge<number> = (base, mine, theirs) => Math.max(0, theirs + mine - base);

export const sums: Merge<number[]> = (base, mine, theirs) =>
  theirs.map((count, index) => sum(base[index] ?? 0, mine[index] ?? 0, count));

export const earliest: Merge<number> = (_, mine, theirs) => Math.min(mine, theirs);

export const latest: Merge<number> = (_, mine, theirs) => Math.max(mine, theirs);

/** For a list of the latest `max` items: it loses what either side removed, and gains what either added. */
export function latestItems<Item>(max: number, keyOf: (item: Item) => unknown): Merge<Item[]> {
  return (base, mine, theirs) => {
    const [before, kept] = [new Set(base.map(keyOf)), new Set(mine.map(keyOf))];
    return [
      ...theirs.filter((item) => !before.has(keyOf(item)) || kept.has(keyOf(item))),
      ...mine.filter((item) => !before.has(keyOf(item))),
    ].slice(-max);
  };
}
