import { ALL_APPS, type Database, endOpsNotice, hasFailingDeliveries, raiseOpsNotice } from '#store';

export interface FaultNotices {
  raise(cause: string): Promise<void>;
  /** Call it after a delivery has left the queue. */
  endIfMended(): Promise<void>;
}

/** Tells ops, through the channels that still work, when one cannot deliver and when it can again. */
export function createFaultNotices(db: Database, channel: string): FaultNotices {
  const topic = `channel.${channel}`;
  // An earlier process may have raised it.
  let mayBeOpen = true;
  return {
    async raise(cause) {
      mayBeOpen = true;
      await db.transaction((tx) =>
        raiseOpsNotice(tx, ALL_APPS, {
          topic,
          severity: 'warning',
          title: `Messages cannot go out by ${channel}`,
          // A mail server's answer may name the recipient, and a notice names no user.
          summary: cause.replace(/[^\s<]+@[^\s>]+/g, '…'),
          steps: ['Mend the cause. Nothing is lost: the messages stay queued, and are tried again.'],
          path: `/deliveries?channel=${channel}`,
        }),
      );
    },
    async endIfMended() {
      if (!mayBeOpen || (await hasFailingDeliveries(db, channel))) return;
      const words = { title: `Messages go out by ${channel} again`, summary: 'None is failing any more.' };
      await db.transaction((tx) => endOpsNotice(tx, ALL_APPS, topic, words));
      mayBeOpen = false;
    },
  };
}
