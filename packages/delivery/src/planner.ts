import { describeError } from '#runtime';
import {
  addDeliveries,
  type AddressedDelivery,
  type Database,
  type Delivery,
  type OutboxEntry,
  replaceUnplanned,
  takeFromOutbox,
  type Transaction,
} from '#store';
import { type Channel, ChannelFault } from './channel.js';

export const ENTRIES_A_TRANSACTION = 200;

const addressOf = ({ name }: Channel, { app, account }: OutboxEntry) => ({ channel: name, app, account });

async function plan(tx: Transaction, channel: Channel, entries: OutboxEntry[]): Promise<AddressedDelivery[]> {
  const deliveries: AddressedDelivery[] = [];
  for (const entry of entries) {
    for (const planned of await channel.plan(entry, tx))
      deliveries.push({ ...planned, ...addressOf(channel, entry) });
  }
  if (deliveries.length > 0) await channel.review?.(deliveries, tx);
  return deliveries;
}

/** Keeps the entry in the channel's own queue, where it is tried again and delays no other. */
const asUnplanned = (channel: Channel, entry: OutboxEntry): AddressedDelivery => ({
  ...addressOf(channel, entry),
  summary: `A message (${entry.message.kind}) that could not be prepared`,
  payload: entry,
  unplanned: true,
  ...('incident' in entry.message && { orderKey: entry.message.incident.id }),
});

/** Turns the oldest outbox entries into each channel's deliveries. Returns how many it took. */
export const planOutbox = (db: Database, channels: Channel[]): Promise<number> =>
  db.transaction(async (tx) => {
    const entries = await takeFromOutbox(tx, ENTRIES_A_TRANSACTION);
    if (entries.length === 0) return 0;
    const queue = (channels: Channel[], entries: OutboxEntry[]): Promise<boolean> =>
      tx
        .attempt(async () => {
          const planned: AddressedDelivery[][] = [];
          for (const channel of channels) planned.push(await plan(tx, channel, entries));
          await addDeliveries(tx, planned.flat());
          return true;
        })
        .catch(() => false);
    if (await queue(channels, entries)) return entries.length;
    for (const channel of channels) {
      if (await queue([channel], entries)) continue;
      for (const entry of entries) {
        if (!(await queue([channel], [entry]))) await addDeliveries(tx, [asUnplanned(channel, entry)]);
      }
    }
    return entries.length;
  });

/** Tries again to plan an entry on which the channel failed. */
export const planAgain = (db: Database, channel: Channel, { id, payload }: Delivery): Promise<void> =>
  db.transaction(async (tx) => {
    const planned = await plan(tx, channel, [payload as OutboxEntry]).catch((cause: unknown) => {
      throw new ChannelFault(`Porchlight could not prepare a message: ${describeError(cause)}`, { cause });
    });
    await replaceUnplanned(tx, id, planned);
  });
