import { randomUUID } from 'node:crypto';
import type { BusRecord, Message } from '#bus';
import type { Rejection } from '#store';

/**
 * Between stages, one record carries all of a batch's items for one partition: per-record work in the
 * client would otherwise cost more than detection does.
 */
export interface Pack<Item> {
  batch: string;
  /** The latest time in the whole batch, so that its packs are merged side by side. */
  orderMs: number;
  /** Each with its place in the batch. */
  items: [number, Item][];
}

// Characters take up to three bytes, and a broker accepts 1 MB by default.
const MAX_RECORD_CHARACTERS = 300_000;

/** FNV-1a. It decides which replica owns an account, so it must not change between releases. */
function hash(key: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < key.length; index++)
    value = Math.imul(value ^ key.charCodeAt(index), 0x01000193);
  return (value ^ (value >>> 16)) >>> 0;
}

/** Joins JSON texts with commas, into as few runs as fit a record each. */
export function joinWithin(texts: string[]): string[] {
  const runs: string[] = [];
  let start = 0;
  let length = 0;
  texts.forEach((text, index) => {
    length += text.length + 1;
    if (length < MAX_RECORD_CHARACTERS && index < texts.length - 1) return;
    runs.push(texts.slice(start, index + 1).join(','));
    [start, length] = [index + 1, 0];
  });
  return runs;
}

export function pack<Item extends { timeMs: number }>(
  items: Item[],
  keyOf: (item: Item) => string,
  partitionCount: number,
): Message[] {
  const orderMs = items.reduce((latest, { timeMs }) => Math.max(latest, timeMs), 0);
  const head = `{"batch":"${randomUUID()}","orderMs":${orderMs},"items":[`;
  const partitions = Array.from({ length: partitionCount }, (): string[] => []);
  items.forEach((item, place) =>
    partitions[hash(keyOf(item)) % partitionCount]?.push(JSON.stringify([place, item])),
  );
  return partitions.flatMap((texts, partition) =>
    joinWithin(texts).map((run) => ({ partition, value: `${head}${run}]}` })),
  );
}

export type DecodedPack<Item> = Pack<Item> | Rejection;

const holdsItem = ([, item]: [number, unknown]): boolean =>
  typeof (item as { timeMs?: unknown }).timeMs === 'number';

export function decodePack<Item>(record: BusRecord): {
  item: DecodedPack<Item>;
  orderMs: number;
  weight: number;
} {
  try {
    const item = JSON.parse(record.value?.toString() ?? '') as Pack<Item>;
    if (typeof item.batch === 'string' && Number.isFinite(item.orderMs) && item.items.every(holdsItem)) {
      return { item, orderMs: item.orderMs, weight: item.items.length };
    }
  } catch {
    // Reported below, like any other record that is not a pack.
  }
  const cause = record.unreadable ?? 'only Porchlight may write to its internal topics';
  return { item: { origin: record.origin, error: `record: ${cause}` }, orderMs: 0, weight: 1 };
}

/** Puts the items back in the order of their batches, and names the records that Porchlight did not write. */
export function unpack<Item>(packs: DecodedPack<Item>[]): {
  items: Item[];
  strays: Rejection[];
} {
  const batches = new Map<string, [number, Item][][]>();
  const strays = [];
  for (const found of packs) {
    if ('error' in found) strays.push(found);
    else batches.set(found.batch, [...(batches.get(found.batch) ?? []), found.items]);
  }
  const items = [...batches.values()].flatMap((parts) =>
    parts
      .flat()
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item),
  );
  return { items, strays };
}
