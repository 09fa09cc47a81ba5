import {
  type Database,
  lockQueue,
  type Queryable,
  type QueueRow,
  readQueue,
  removeFromQueue,
  type Transaction,
  watchQueue,
} from '#store';
import { BATCH_SPACING_MS, BATCH_WEIGHT } from './batching.js';
import type { Backlog, BusContext, Consumer, Message, Subscription } from './bus.js';
import { StallWatch } from './stall-watch.js';
import { supervise } from './supervise.js';
import { Wakeup, pause } from './waiting.js';

const BATCH_LIMITS = { rows: BATCH_WEIGHT, bytes: 2 * 2 ** 20 };
// Only for notifications that are lost with their connection.
const POLL_EVERY_MS = 2000;

/** Decodes rows until they make a batch. */
function batchOf<Item>(
  rows: QueueRow[],
  { topic, decode }: Pick<Subscription<Item>, 'topic' | 'decode'>,
  fullWeight = BATCH_WEIGHT,
): { items: Item[]; ids: string[]; full: boolean } {
  const items: Item[] = [];
  const ids: string[] = [];
  let [weight, bytes] = [0, 0];
  for (const { id, queuedAtMs: timestampMs, value } of rows) {
    if (weight >= fullWeight) break;
    const decoded = decode({ topic, partition: 0, offset: id, origin: `queue:${id}`, timestampMs, value });
    items.push(decoded.item);
    ids.push(id);
    weight += Math.max(1, decoded.weight);
    bytes += value.length;
  }
  return { items, ids, full: weight >= fullWeight || bytes >= BATCH_LIMITS.bytes };
}

function backlogOf<Item>(db: Database, topic: string, decode: Subscription<Item>['decode']): Backlog<Item> {
  let afterId = '0';
  return {
    async read() {
      const rows = await readQueue(db, topic, BATCH_LIMITS, afterId);
      const { items, ids } = batchOf(rows, { topic, decode }, Infinity);
      afterId = ids.at(-1) ?? afterId;
      return items;
    },
    close: () => undefined,
  };
}

export function consumeQueue<Item>(
  { db, log }: BusContext,
  subscription: Subscription<Item>,
  add: (tx: Queryable, topic: string, messages: Message[]) => Promise<void>,
): Consumer {
  const { group, topic } = subscription;
  const wakeup = new Wakeup();
  const stall = new StallWatch();
  const unwatch = watchQueue(db, topic, wakeup.notify);
  const lookahead = subscription.createLookahead?.((decode) => backlogOf(db, topic, decode));

  async function handleOldest(tx: Transaction): Promise<{ full: boolean; afterCommit?: () => void }> {
    await lockQueue(tx, topic);
    const { items, ids, full } = batchOf(await readQueue(tx, topic, BATCH_LIMITS), subscription);
    if (ids.length === 0) return { full: false };
    await removeFromQueue(tx, topic, ids);
    const send = (to: string, messages: Message[]): Promise<void> => add(tx, to, messages);
    return { full, afterCommit: await subscription.handle({ items, tx, publish: send, forward: send }) };
  }

  const consumer = supervise(group, log, async (signal, recovered) => {
    const startedAtMs = performance.now();
    const { full, afterCommit } = await stall.during(db.transaction(handleOldest));
    recovered();
    afterCommit?.();
    await lookahead?.afterBatch(full, signal);
    if (full) return;
    await wakeup.wait(POLL_EVERY_MS, signal);
    await pause(startedAtMs + BATCH_SPACING_MS - performance.now(), signal);
  });

  return {
    problem: () => consumer.problem() ?? stall.problem(),
    async stop() {
      unwatch();
      await consumer.stop();
      lookahead?.close();
    },
  };
}
