import { Counter } from 'prom-client';
import { addPolledGauge, type ServiceContext } from '#host';
import { repeat, type Stoppable } from '#runtime';
import { DELIVERIES_CHANNEL, measureBacklog, OUTBOX_CHANNEL } from '#store';
import type { Channel } from './channel.js';
import { ENTRIES_A_TRANSACTION, planOutbox } from './planner.js';
import { startSender } from './sender.js';

const POLL_MS = 2000;
/** Drains the outbox into the channels. */
export function startDispatch({ db, log, metrics }: ServiceContext, channels: Channel[]): Stoppable {
  const results = new Counter({
    name: 'porchlight_deliveries_total',
    help: 'Tries to deliver, by result: sent, refused for good, or failed and kept.',
    labelNames: ['channel', 'result'],
    registers: [metrics],
  });
  const backlog = (field: 'queued' | 'oldestSeconds') => async (): Promise<[{ channel: string }, number][]> =>
    (
      await measureBacklog(
        db,
        working.map(({ name }) => name),
      )
    ).map((row) => [{ channel: row.channel }, row[field]]);
  addPolledGauge(
    metrics,
    'porchlight_outbox_queued',
    'Messages waiting to go out.',
    ['channel'],
    backlog('queued'),
  );
  addPolledGauge(
    metrics,
    'porchlight_outbox_oldest_seconds',
    'Age of the oldest message that should have gone out.',
    ['channel'],
    backlog('oldestSeconds'),
  );

  const working = channels.filter(({ paused }) => paused === undefined);
  for (const { name, paused } of channels) if (paused !== undefined) log.warn({ channel: name }, paused);
  const senders = working.map((channel) => {
    for (const result of ['sent', 'refused', 'failed']) results.inc({ channel: channel.name, result }, 0);
    return startSender(channel, db, log, (result) => results.inc({ channel: channel.name, result }));
  });
  const planner = repeat('draining the outbox', POLL_MS, log, async () => {
    if ((await planOutbox(db, channels)) === ENTRIES_A_TRANSACTION) planner.wake();
  });
  const unlisten = [
    db.listen(OUTBOX_CHANNEL, planner.wake),
    db.listen(DELIVERIES_CHANNEL, () => senders.forEach(({ wake }) => wake())),
  ];

  return {
    async stop() {
      unlisten.forEach((undo) => undo());
      await planner.stop();
      await Promise.all(senders.map((sender) => sender.stop()));
      for (const channel of channels) await channel.close?.();
    },
  };
}
