import { describeError, type Logger, repeat, type Repeater } from '#runtime';
import { claimDeliveries, type Database, type Delivery, finishDelivery, postponeDeliveries } from '#store';
import { type Channel, ChannelFault, PermanentRefusal } from './channel.js';
import { createFaultNotices } from './fault-notices.js';
import { planAgain } from './planner.js';

export type SendResult = 'sent' | 'refused' | 'failed';

interface Try {
  result: SendResult;
  cause?: string;
  isFault?: boolean;
}

const POLL_MS = 1000;
// Short, and renewed while sending, so that another replica takes over soon after a crash.
const LEASE_MS = 15_000;
const RENEW_EVERY_MS = 5000;
const LONGEST_BACK_OFF_MS = 5 * 60_000;
const MAX_ERROR_LENGTH = 500;

/** One second, doubling up to five minutes, with jitter so that a backlog does not return all at once. */
const backOffMs = (attempts: number): number =>
  Math.min(1000 * 2 ** (attempts - 1), LONGEST_BACK_OFF_MS) * (0.8 + 0.2 * Math.random());

/** A remote server wrote part of it, and Postgres takes no NUL. */
const printable = (error: unknown): string =>
  describeError(error)
    .slice(0, MAX_ERROR_LENGTH)
    .toWellFormed()
    .replace(/\p{Cc}+/gu, ' ');

/** Sends one channel's deliveries as they fall due. One that fails is kept and tried again, for as long as it takes. */
export function startSender(
  channel: Channel,
  db: Database,
  log: Logger,
  count: (result: SendResult) => void,
): Repeater {
  const underWay = new Map<string, Promise<void>>();
  const sending = new Set<string>();
  const faultNotices = createFaultNotices(db, channel.name);

  async function send(delivery: Delivery): Promise<Try> {
    sending.add(delivery.id);
    try {
      await (delivery.unplanned ? planAgain(db, channel, delivery) : channel.send(delivery));
      return { result: 'sent' };
    } catch (error) {
      const result = error instanceof PermanentRefusal ? 'refused' : 'failed';
      return { result, cause: printable(error), isFault: error instanceof ChannelFault };
    } finally {
      sending.delete(delivery.id);
    }
  }

  // What was sent but could not be recorded, so that losing the database does not repeat a mail.
  const unrecorded = new Set<string>();

  // While the far end refuses everything, one try a second is enough to learn when that ends.
  let probing = false;

  async function deliver(delivery: Delivery): Promise<void> {
    const { id, attempts } = delivery;
    const { result, cause, isFault }: Try = unrecorded.has(id) ? { result: 'sent' } : await send(delivery);
    if (!delivery.unplanned) probing = isFault === true;
    if (result === 'sent') unrecorded.add(id);
    else log.warn({ channel: channel.name, delivery: id, attempts, cause }, `delivery ${result}`);
    if (result === 'failed') await postponeDeliveries(db, [id], backOffMs(attempts), cause);
    else await finishDelivery(db, id, cause);
    unrecorded.delete(id);
    count(result);
    if (isFault) await faultNotices.raise(cause ?? '');
    else if (result !== 'failed') await faultNotices.endIfMended();
  }

  const claiming = repeat(`sending to ${channel.name}`, POLL_MS, log, async () => {
    for (const id of unrecorded) {
      if (underWay.has(id)) continue;
      await finishDelivery(db, id);
      unrecorded.delete(id);
    }
    const room = (probing ? 1 : channel.concurrency) - underWay.size;
    if (room <= 0) return;
    for (const delivery of await claimDeliveries(db, channel.name, room, LEASE_MS)) {
      if (underWay.has(delivery.id)) continue;
      const done = deliver(delivery)
        .catch((error: unknown) => log.warn({ cause: describeError(error) }, 'could not record a delivery'))
        .finally(() => {
          underWay.delete(delivery.id);
          if (!probing) claiming.wake();
        });
      underWay.set(delivery.id, done);
    }
  });

  const renewing = repeat(`holding deliveries of ${channel.name}`, RENEW_EVERY_MS, log, async () => {
    if (sending.size > 0) await postponeDeliveries(db, [...sending], LEASE_MS);
  });

  return {
    wake: claiming.wake,
    async stop() {
      await claiming.stop();
      await Promise.all(underWay.values());
      await renewing.stop();
    },
  };
}
