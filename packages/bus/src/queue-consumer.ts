import { type Queryable, readQueue, removeFromQueue, type Transaction, watchQueue } from '#store';
import { BATCH_SPACING_MS, BATCH_WEIGHT } from './batching.js';
import type { BusContext, Consumer, Message, Subscription } from './bus.js';
import { StallWatch } from './stall-watch.js';
import { supervise } from './supervise.js';
import { Wakeup, pause } from './waiting.js';

const BATCH_BYTES = 2 * 2 ** 20;
// Only for notifications that are lost with their connection.
const POLL_EVERY_MS = 2000;

export function consumeQueue<Item>(
  { db, log }: BusContext,
  subscription: Subscription<Item>,
  add: (tx: Queryable, topic: string, messages: Message[]) => Promise<void>,
): Consumer {
  const { group, topic } = subscription;
  const wakeup = new Wakeup();
  const stall = new StallWatch();
  const unwatch = watchQueue(db, topic, wakeup.notify);

  async function handleOldest(tx: Transaction): Promise<{ full: boolean; afterCommit?: () => void }> {
    const rows = await readQueue(tx, topic, { rows: BATCH_WEIGHT, bytes: BATCH_BYTES });
    if (rows.length === 0) return { full: false };
    const items: Item[] = [];
    const ids: string[] = [];
    let [weight, bytes] = [0, 0];
    for (const { id, queuedAtMs: timestampMs, value } of rows) {
      if (weight >= BATCH_WEIGHT) break;
      const origin = `queue:${id}`;
      const decoded = subscription.decode({ topic, partition: 0, offset: id, origin, timestampMs, value });
      items.push(decoded.item);
      ids.push(id);
      weight += Math.max(1, decoded.weight);
      bytes += value.length;
    }
    await removeFromQueue(tx, topic, ids);
    const send = (to: string, messages: Message[]): Promise<void> => add(tx, to, messages);
    const afterCommit = await subscription.handle({ items, tx, publish: send, forward: send });
    return { full: weight >= BATCH_WEIGHT || bytes >= BATCH_BYTES, afterCommit };
  }

  const consumer = supervise(group, log, async (signal, recovered) => {
    const startedAtMs = performance.now();
    const { full, afterCommit } = await stall.during(db.transaction(handleOldest));
    recovered();
    afterCommit?.();
    if (full) return;
    await wakeup.wait(POLL_EVERY_MS, signal);
    await pause(startedAtMs + BATCH_SPACING_MS - performance.now(), signal);
  });

  return {
    problem: () => consumer.problem() ?? stall.problem(),
    stop() {
      unwatch();
      return consumer.stop();
    },
  };
}
