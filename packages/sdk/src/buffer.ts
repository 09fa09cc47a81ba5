export interface BufferedEvent {
  json: string;
  bytes: number;
  /** Kafka keeps the events of one key in order. */
  key: string | null;
  isFailure: boolean;
}

const MAX_BYTES = 32 * 1024 * 1024;
const BATCH_EVENTS = 500;
// Under the 1 MB that Kafka and nginx accept by default.
const BATCH_BYTES = 512 * 1024;

export class EventBuffer {
  #events: BufferedEvent[] = [];
  #bytes = 0;

  constructor(private readonly maxEvents: number) {}

  get length(): number {
    return this.#events.length;
  }

  /** Returns how many events had to go. Failures go first, so that a flood of them cannot push out the login that got in. */
  add(event: BufferedEvent): number {
    this.#events.push(event);
    this.#bytes += event.bytes;
    let dropped = 0;
    for (; this.length > this.maxEvents || this.#bytes > MAX_BYTES; dropped++) {
      const oldestFailure = this.#events.findIndex(({ isFailure }) => isFailure);
      this.#remove(Math.max(oldestFailure, 0), 1);
    }
    return dropped;
  }

  takeBatch(): BufferedEvent[] {
    let bytes = 0;
    const fitting = this.#events
      .slice(0, BATCH_EVENTS)
      .filter((event) => (bytes += event.bytes) <= BATCH_BYTES);
    return this.#remove(0, Math.max(fitting.length, 1));
  }

  clear(): void {
    this.#remove(0, this.length);
  }

  #remove(start: number, count: number): BufferedEvent[] {
    const removed = this.#events.splice(start, count);
    for (const { bytes } of removed) this.#bytes -= bytes;
    return removed;
  }
}
