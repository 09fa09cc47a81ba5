import { setTimeout as delay } from 'node:timers/promises';

/** Ends early, without an error, if the signal aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  if (ms > 0) await delay(ms, undefined, { signal }).catch(() => undefined);
}

/** Wakes one waiting loop. A notification that comes between two waits ends the second at once. */
export class Wakeup {
  #notified = false;
  #wake: (() => void) | undefined;

  readonly notify = (): void => {
    this.#notified = true;
    this.#wake?.();
  };

  async wait(maxMs: number, signal: AbortSignal): Promise<void> {
    if (!this.#notified && !signal.aborted) {
      const timer = setTimeout(this.notify, maxMs);
      signal.addEventListener('abort', this.notify);
      await new Promise<void>((resolve) => (this.#wake = resolve));
      clearTimeout(timer);
      signal.removeEventListener('abort', this.notify);
    }
    this.#notified = false;
  }
}

export class TimedOut extends Error {}

/** Stops waiting after `ms`. The work itself goes on, unless the caller ends it. */
export function within<Result>(ms: number, who: string, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimedOut(`${who} did not answer within ${ms / 1000} s`)), ms);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
