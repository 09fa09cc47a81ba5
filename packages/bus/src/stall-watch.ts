const STALLED_AFTER_MS = 30_000;

/** Notices a batch that neither commits nor fails, as when it waits for a lock that is never freed. */
export class StallWatch {
  #startedAtMs: number | undefined;

  async during<Result>(batch: Promise<Result>): Promise<Result> {
    this.#startedAtMs = performance.now();
    try {
      return await batch;
    } finally {
      this.#startedAtMs = undefined;
    }
  }

  problem(nowMs = performance.now()): string | undefined {
    const waitedMs = nowMs - (this.#startedAtMs ?? nowMs);
    if (waitedMs < STALLED_AFTER_MS) return undefined;
    return `a batch has waited ${Math.floor(waitedMs / 1000)} s for Postgres`;
  }
}
