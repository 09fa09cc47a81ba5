import { PorchlightError, type Report } from './errors.js';
import type { WireEvent } from './event.js';
import { freezesAfterResponse, isolatesRequests, type WaitUntil } from './platform.js';
import { Publisher } from './publisher.js';
import type { Transport } from './transports.js';

// Cloudflare ends what `waitUntil` holds after 30 s, and the loss must be reported before that.
const AFTER_RESPONSE_MS = 20_000;

const WILL_FREEZE =
  'this platform stops after the response, so events may be lost: pass waitUntil, or await flush()';

/** Gives each event to a publisher that will live long enough to deliver it, or to say that it could not. */
export class Outbox {
  readonly #shared: Publisher;
  /** Where requests are isolated, each has a publisher of its own. The value is when it must be done. */
  readonly #ofRequests = new Map<Publisher, number>();
  #ofThisTurn: Publisher | undefined;
  #appFlushes = false;

  constructor(
    private readonly transport: Transport,
    private readonly report: Report,
    private readonly maxBufferedEvents: number,
  ) {
    this.#shared = new Publisher(transport, report, maxBufferedEvents);
  }

  add(event: WireEvent, waitUntil: WaitUntil | undefined): void {
    const publisher = isolatesRequests() ? this.#publisherOfThisRequest() : this.#shared;
    publisher.add(event);
    if (publisher !== this.#shared) {
      const done = publisher.drained(AFTER_RESPONSE_MS).then(() => this.#retire(publisher));
      this.#hold(() => done, waitUntil);
    } else this.#hold(() => publisher.drained(AFTER_RESPONSE_MS), waitUntil);
  }

  async flush(timeoutMs: number): Promise<boolean> {
    this.#appFlushes = true;
    const publishers = [this.#shared, ...this.#ofRequests.keys()];
    return (await Promise.all(publishers.map((publisher) => publisher.flush(timeoutMs)))).every(Boolean);
  }

  async close(timeoutMs: number): Promise<void> {
    await this.flush(timeoutMs);
    for (const publisher of [this.#shared, ...this.#ofRequests.keys()]) this.#retire(publisher);
  }

  #hold(delivery: () => Promise<unknown>, waitUntil: WaitUntil | undefined): void {
    try {
      waitUntil?.(delivery());
      if (waitUntil) return;
    } catch {
      // Next.js's `after` throws outside a request, which is the same as having no `waitUntil`.
    }
    if (!freezesAfterResponse()) return;
    queueMicrotask(() => {
      if (!this.#appFlushes) this.report(new PorchlightError('misconfigured', WILL_FREEZE));
    });
  }

  /** Events published in one turn of the event loop come from one request, and travel together. */
  #publisherOfThisRequest(): Publisher {
    if (this.#ofThisTurn) return this.#ofThisTurn;
    // One that is overdue was cut off with its request, and never got to say so.
    for (const [publisher, dueMs] of this.#ofRequests) if (Date.now() > dueMs) this.#retire(publisher);
    const publisher = new Publisher(this.transport, this.report, this.maxBufferedEvents);
    this.#ofRequests.set(publisher, Date.now() + AFTER_RESPONSE_MS);
    this.#ofThisTurn = publisher;
    queueMicrotask(() => (this.#ofThisTurn = undefined));
    return publisher;
  }

  #retire(publisher: Publisher): void {
    this.#ofRequests.delete(publisher);
    publisher.abandon();
  }
}
