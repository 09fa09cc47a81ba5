import { type BufferedEvent, EventBuffer } from './buffer.js';
import { asPorchlightError, PorchlightError, type Report } from './errors.js';
import type { WireEvent } from './event.js';
import { listenBeforeExit } from './platform.js';
import type { Transport } from './transports.js';
import { delay, within } from './within.js';

const FIRST_RETRY_MS = 200;
const LONGEST_RETRY_MS = 10_000;
const LAST_TRY_MS = 1000;

const busyPublishers = new Set<Publisher>();

/** Retries do not hold the process open, so a process that has nothing else to do gives them one last chance. */
function closeBeforeExit(): void {
  for (const publisher of busyPublishers) void publisher.close(LAST_TRY_MS);
}

/** Sends one batch at a time, in order. A batch is whatever gathered while the last one was under way. */
export class Publisher {
  readonly #buffer: EventBuffer;
  #batch: BufferedEvent[] = [];
  #draining: Promise<void> | undefined;
  #retryMs = FIRST_RETRY_MS;
  #retryNow: (() => void) | undefined;
  #closed = false;

  constructor(
    private readonly send: Transport,
    private readonly report: Report,
    maxBufferedEvents: number,
  ) {
    this.#buffer = new EventBuffer(maxBufferedEvents);
  }

  add(event: WireEvent): void {
    if (this.#closed) {
      this.report(new PorchlightError('closed', 'an event was published after close()', 1));
      return;
    }
    const json = JSON.stringify(event);
    const key = event.userId ?? event.username ?? event.ip ?? null;
    const dropped = this.#buffer.add({
      json,
      bytes: new TextEncoder().encode(json).length,
      key,
      isFailure: event.outcome === 'failure',
    });
    this.#draining ??= this.#drain();
    if (dropped > 0) this.report(new PorchlightError('buffer_full', 'the event buffer is full', dropped));
  }

  async flush(timeoutMs: number): Promise<boolean> {
    this.#retryMs = FIRST_RETRY_MS;
    this.#retryNow?.();
    return this.drained(timeoutMs);
  }

  /** Whether all was sent in time. Unlike `flush`, it does not hurry a retry. */
  drained(timeoutMs: number): Promise<boolean> {
    return within(timeoutMs, this.#draining ?? Promise.resolve(), { keepAlive: true });
  }

  async close(timeoutMs: number): Promise<void> {
    await this.flush(timeoutMs);
    this.abandon();
  }

  /** Stops at once, and reports what is left as dropped. */
  abandon(): void {
    this.#closed = true;
    const lost = this.#batch.length + this.#buffer.length;
    this.#batch = [];
    this.#buffer.clear();
    this.#retryNow?.();
    this.#setBusy(false);
    if (lost > 0)
      this.report(new PorchlightError('closed', 'stopped before all events were delivered', lost));
  }

  async #drain(): Promise<void> {
    this.#setBusy(true);
    // The login's own response goes out first.
    await delay(0);
    while (this.#batch.length + this.#buffer.length > 0) {
      if (this.#batch.length === 0) this.#batch = this.#buffer.takeBatch();
      await this.#sendBatch();
    }
    this.#setBusy(false);
    this.#draining = undefined;
  }

  /** A batch that is sent again keeps its ids, so Porchlight counts it once. */
  async #sendBatch(): Promise<void> {
    try {
      const refusals = await this.send(this.#batch);
      this.#batch = [];
      this.#retryMs = FIRST_RETRY_MS;
      const [first] = refusals;
      if (first !== undefined) {
        this.report(new PorchlightError('invalid_event', `an event was refused: ${first}`, refusals.length));
      }
    } catch (error) {
      if (this.#closed) return;
      this.report(asPorchlightError(error));
      await this.#backOff();
    }
  }

  async #backOff(): Promise<void> {
    // The jitter keeps an app's replicas from all coming back at the same moment.
    const waitMs = this.#retryMs * (0.5 + Math.random() / 2);
    this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
    await within(waitMs, new Promise<void>((resolve) => (this.#retryNow = resolve)), { keepAlive: false });
  }

  #setBusy(busy: boolean): void {
    if (busy) busyPublishers.add(this);
    else busyPublishers.delete(this);
    listenBeforeExit(closeBeforeExit, busyPublishers.size > 0);
  }
}
