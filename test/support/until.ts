import { setTimeout as delay } from 'node:timers/promises';

/** Polls until `probe` gives something truthy, and returns that. A failed `expect` inside counts as "not yet". */
export async function until<T>(probe: () => T | Promise<T>, timeoutMs = 45_000): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeoutMs;
  let cause: unknown;
  do {
    try {
      const value = await probe();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    await delay(40);
  } while (Date.now() < deadline);
  throw new Error(`Gave up waiting for ${probe.toString()}\n${cause ?? ''}`);
}
