import { freezesAfterResponse, type WaitUntil } from '../platform.js';
import { within } from '../within.js';

const MAX_HOLD_MS = 2000;

/** Runs `work`. Where the platform stops after the response and has no `waitUntil`, it then waits for the events. */
export async function withDelivery<Result>(
  waitUntil: WaitUntil | undefined,
  work: (waitUntil: WaitUntil | undefined) => Promise<Result>,
): Promise<Result> {
  if (waitUntil || !freezesAfterResponse()) return work(waitUntil);
  const deliveries: Promise<unknown>[] = [];
  try {
    return await work((delivery) => deliveries.push(delivery));
  } finally {
    await within(MAX_HOLD_MS, Promise.all(deliveries), { keepAlive: true });
  }
}
