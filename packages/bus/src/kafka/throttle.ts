import type { Logger } from '#runtime';

const RECENT_MS = 60_000;
const ADVICE = "raise Porchlight's quota, or the cluster's capacity";

export class Throttled extends Error {
  constructor(topic: string) {
    super(`Kafka is throttling the topic ${topic}: ${ADVICE}`);
  }
}

/** How long a broker has asked one client to wait. Until then it reads nothing from that client. */
export class Throttle {
  readonly #log: Logger | undefined;
  #untilMs = -Infinity;

  constructor(log?: Logger) {
    this.#log = log;
  }

  note(waitMs: number): void {
    if (waitMs <= 0) return;
    if (!this.isRecent) this.#log?.warn({ waitMs }, `Kafka is throttling Porchlight: ${ADVICE}`);
    this.#untilMs = Math.max(this.#untilMs, performance.now() + waitMs);
  }

  get remainingMs(): number {
    return Math.max(0, this.#untilMs - performance.now());
  }

  /** Whether a slow answer is best explained by it. */
  get isRecent(): boolean {
    return performance.now() < this.#untilMs + RECENT_MS;
  }
}
