import { randomUUID } from 'node:crypto';
import type { Rejection } from '#store';
import type { BusRecord, Decoded, Message } from '../bus.js';
import type { Codec } from './codec.js';

/**
 * Between stages, one record carries all of a batch's items for one partition: per-record work in the
 * client would otherwise cost more than detection does.
 */
export interface BatchPart<Item> {
  batch: string;
  /** The latest time in the whole batch, so that its parts are merged side by side. */
  orderMs: number;
  /** The partition of each of the batch's parts. An earlier release did not say. */
  partitions?: number[];
  /** Each with its index in the batch. */
  items: [number, Item][];
}

// Characters take up to three bytes, and a broker accepts 1 MB by default.
const MAX_RECORD_CHARACTERS = 300_000;
const MAX_ITEMS_PER_RECORD = 600;

const slices = <Item>(items: Item[], length: number): Item[][] =>
  Array.from({ length: Math.ceil(items.length / length) }, (_, index) =>
    items.slice(index * length, (index + 1) * length),
  );

/** FNV-1a. It decides which replica owns an account, so it must not change between releases. */
function hash(key: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < key.length; index++)
    value = Math.imul(value ^ key.charCodeAt(index), 0x01000193);
  return (value ^ (value >>> 16)) >>> 0;
}

/** Writes items as JSON, in order, into as few records as a broker will take. `wrap` makes a record of some. */
export function fitIntoRecords<Item>(
  items: Item[],
  wrap: (some: Item[]) => object,
  maxItems = MAX_ITEMS_PER_RECORD,
): string[] {
  return slices(items, maxItems).flatMap((some) => {
    const text = JSON.stringify(wrap(some));
    const fits = text.length <= MAX_RECORD_CHARACTERS || some.length === 1;
    return fits ? text : fitIntoRecords(some, wrap, Math.ceil(some.length / 2));
  });
}

export type DecodedPart<Item> = (BatchPart<Item> & { partition: number }) | Rejection;

export const latestTimeOf = (items: { timeMs: number }[]): number =>
  items.reduce((latest, { timeMs }) => Math.max(latest, timeMs), 0);

/** Splits a batch by partition, and writes each part as one record. `orderMs` is its place among other batches. */
export function encodeBatch<Item extends { timeMs: number }, Wire>(
  items: Item[],
  codec: Codec<Item, Wire>,
  partitionCount: number,
  orderMs = latestTimeOf(items),
): Message[] {
  const batch = randomUUID();
  const partitions = Array.from({ length: partitionCount }, (): [number, Wire][] => []);
  items.forEach((item, place) =>
    partitions[hash(codec.keyOf(item)) % partitionCount]?.push([place, codec.toWire(item)]),
  );
  const parts = partitions.flatMap((wires, partition) =>
    fitIntoRecords(wires, (some): BatchPart<Wire> => ({ batch, orderMs, items: some })).map((value) => ({
      partition,
      value,
    })),
  );
  // Known only now that the parts are written, so it is put into their text.
  const head = `{"partitions":[${parts.map(({ partition }) => partition).join()}],`;
  return parts.map(({ partition, value }) => ({ partition, value: head + value.slice(1) }));
}

export function decodeBatchPart<Item extends { timeMs: number }, Wire>(
  record: BusRecord,
  codec: Codec<Item, Wire>,
): Decoded<DecodedPart<Item>> {
  try {
    const {
      batch,
      orderMs,
      partitions,
      items: wires,
    } = JSON.parse(record.value?.toString() ?? '') as BatchPart<Wire>;
    const items = wires.map(([place, wire]): [number, Item] => [place, codec.fromWire(wire)]);
    if (Number.isFinite(orderMs) && items.every(([, { timeMs }]) => Number.isFinite(timeMs))) {
      const siblings = Array.isArray(partitions) ? { batch, partitions } : undefined;
      return {
        item: { batch, orderMs, items, partition: record.partition },
        orderMs,
        weight: items.length,
        siblings,
      };
    }
  } catch {
    // Reported below, like any other record that is not part of a batch.
  }
  const cause = record.unreadable ?? 'only Porchlight may write to its internal topics';
  return { item: { origin: record.origin, error: `record: ${cause}` }, orderMs: 0, weight: 1 };
}

/** Puts the items back in the order of their batches, and names the records that Porchlight did not write. */
export function joinBatchParts<Item>(parts: DecodedPart<Item>[]): {
  items: Item[];
  rejected: Rejection[];
} {
  const groups: [number, Item][][][] = [];
  const [groupOfBatch, groupOfPartition] = [new Map<string, number>(), new Map<number, number>()];
  const rejected = [];
  for (const part of parts) {
    if ('error' in part) {
      rejected.push(part);
      continue;
    }
    // A part joins the rest of its batch, unless it would then pass an earlier part of its own partition.
    const found = groupOfBatch.get(part.batch) ?? -1;
    const index = found >= (groupOfPartition.get(part.partition) ?? 0) ? found : groups.length;
    (groups[index] ??= []).push(part.items);
    groupOfBatch.set(part.batch, index);
    groupOfPartition.set(part.partition, index);
  }
  const items = groups.flatMap((lists) =>
    lists
      .flat()
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item),
  );
  return { items, rejected };
}
