import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ITEMS_IN_BLOCK = 250;

/** Sorted runs of plain JSON in one temporary file, which has no name and so cannot be left behind. */
export class RunFile<Item> {
  private readonly descriptor: number;
  private sizeBytes = 0;

  constructor() {
    const folder = mkdtempSync(join(tmpdir(), 'porchlight-sort-'));
    this.descriptor = openSync(join(folder, 'runs'), 'wx+', 0o600);
    rmSync(folder, { recursive: true });
  }

  /** Stores a run, and returns the means to read it back a block at a time. */
  add(items: readonly Item[]): Iterator<Item> {
    const start = this.sizeBytes;
    const blockSizes: number[] = [];
    for (let index = 0; index < items.length; index += ITEMS_IN_BLOCK) {
      const block = Buffer.from(JSON.stringify(items.slice(index, index + ITEMS_IN_BLOCK)));
      writeFileSync(this.descriptor, block);
      blockSizes.push(block.length);
      this.sizeBytes += block.length;
    }
    return this.read(start, blockSizes);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private *read(start: number, blockSizes: number[]): Generator<Item> {
    let position = start;
    for (const size of blockSizes) {
      const block = Buffer.allocUnsafe(size);
      position += readSync(this.descriptor, block, 0, size, position);
      yield* JSON.parse(block.toString()) as Item[];
    }
  }
}

/** Merges sorted runs. A run that stays ahead of the rest, as in a file that was in order, costs one comparison. */
export function* merge<Item>(runs: Iterator<Item>[], compare: (a: Item, b: Item) => number): Generator<Item> {
  // The earliest is last.
  const heads: { item: Item; run: Iterator<Item> }[] = [];
  function advance(run: Iterator<Item>): void {
    const next = run.next();
    if (next.done) return;
    const place = heads.findLastIndex((head) => compare(head.item, next.value) > 0) + 1;
    heads.splice(place, 0, { item: next.value, run });
  }
  runs.forEach(advance);
  for (let head = heads.pop(); head; head = heads.pop()) {
    yield head.item;
    advance(head.run);
  }
}
