import type { Entry, Piece } from './read-source.js';
import { merge, RunFile } from './runs.js';

const MAX_HELD_ENTRIES = 100_000;
const MAX_HELD_TEXT_LENGTH = 48 * 1024 * 1024;

export interface SortedEntry extends Entry {
  /** The place of its file among those given. */
  file: number;
  /** Its place in its file, which orders events of the same time. */
  rank: number;
}

const compare = (a: SortedEntry, b: SortedEntry): number =>
  a.event.timeMs - b.event.timeMs || a.file - b.file || a.rank - b.rank;

/** Which way one file runs. */
class Direction {
  count = 0;
  private lastMs: number | undefined;
  private forward = 0;
  private backward = 0;
  private verdict: boolean | undefined;

  see(timeMs: number): void {
    if (timeMs > (this.lastMs ?? timeMs)) this.forward++;
    if (timeMs < (this.lastMs ?? timeMs)) this.backward++;
    this.lastMs = timeMs;
    this.count++;
  }

  /** Settled when first asked, since what is on disk by then cannot be turned round. */
  get isNewestFirst(): boolean {
    return (this.verdict ??= this.backward > 9 * this.forward);
  }
}

/** Sorts the events of any number of files by time, in bounded memory. */
export class Sorter {
  private held: SortedEntry[] = [];
  private heldTextLength = 0;
  private readonly directions: Direction[] = [];
  private readonly runs: Iterator<SortedEntry>[] = [];
  private disk: RunFile<SortedEntry> | undefined;

  constructor(private readonly maxHeldEntries = MAX_HELD_ENTRIES) {}

  add(file: number, { entries, length }: Pick<Piece, 'entries' | 'length'>): void {
    const direction = (this.directions[file] ??= new Direction());
    for (const { event, line, times, origin, timeless } of entries) {
      direction.see(event.timeMs);
      this.held.push({ event, line, times, origin, timeless, file, rank: direction.count });
    }
    if (entries.length > 0) this.heldTextLength += length;
    if (this.held.length >= this.maxHeldEntries || this.heldTextLength >= MAX_HELD_TEXT_LENGTH) this.spill();
  }

  get count(): number {
    return this.directions.reduce((sum, direction) => sum + direction.count, 0);
  }

  sorted(): Iterable<SortedEntry> {
    if (!this.disk) return this.takeRun();
    this.spill();
    return merge(this.runs, compare);
  }

  close(): void {
    this.disk?.close();
  }

  private spill(): void {
    this.disk ??= new RunFile();
    this.runs.push(this.disk.add(this.takeRun()));
  }

  private takeRun(): SortedEntry[] {
    const run = this.held;
    this.held = [];
    this.heldTextLength = 0;
    // Where the newest comes first, so does the later of two events in one second.
    for (const entry of run) if (this.directions[entry.file]?.isNewestFirst) entry.rank = -entry.rank;
    return run.sort(compare);
  }
}
