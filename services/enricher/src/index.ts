import { Counter } from 'prom-client';
import { encodeBatch, EVENT_CODEC, GROUPS, latestTimeOf, type Message, topicsOf } from '#bus';
import { createEnricher, type EnrichedEvent } from '#fingerprint';
import { createRejecter, keepDeadLetters, runStep, type StartService, watchAddressData } from '#host';
import { createDecoder, type DecodedRecord } from './decode.js';
import { enrichEvents } from './enrich.js';
import { FloodLookahead, type SendEarly } from './flood-lookahead.js';
import { createHistoryMarker } from './history.js';

export const start: StartService = async (context) => {
  const { bus, db, settings, secrets, metrics } = context;
  const topics = topicsOf(settings);
  const enricher = await createEnricher(settings);
  const markHistory = createHistoryMarker(db);
  const decoder = createDecoder(context);
  const rejecter = createRejecter(context, GROUPS.events);
  const skipped = new Counter({
    name: 'porchlight_skipped_total',
    help: "Tombstones, and records of a provider's log that are not about logins.",
    registers: [metrics],
  });
  const sentEarly = new Counter({
    name: 'porchlight_early_events_total',
    help: 'Events that were sent ahead of a flood of failures.',
    registers: [metrics],
  });

  // A Kafka record may be older than this installation, but only Porchlight writes to its own queue.
  const arrivalOf = ([first]: DecodedRecord[]): number =>
    (bus.kind === 'postgres' && first?.arrivedAtMs) || Date.now();

  const messagesOf = (events: EnrichedEvent[], orderMs: number): Message[] =>
    encodeBatch(events, EVENT_CODEC, bus.partitionCount(topics.accounts), orderMs);
  let lastBatchMs = 0;

  const sendEarly: SendEarly = async (given, records) => {
    const events = await db.transaction((tx) => enrichEvents(tx, given, enricher, secrets.hashName));
    await markHistory(events, arrivalOf(records));
    for (const event of events) event.early = true;
    // They are merged right behind the last batch. Their own times would make them wait for other partitions.
    await bus.publish(topics.accounts, messagesOf(events, lastBatchMs + 0.5));
    sentEarly.inc(events.length);
  };

  let lookahead: FloodLookahead | undefined;
  const consumer = await bus.consume({
    group: GROUPS.events,
    topic: topics.events,
    decode: decoder.decode,
    createLookahead: (openBacklog) => (lookahead = new FloodLookahead(context, openBacklog, sendEarly)),
    async handle(batch) {
      const { tx } = batch;
      const items = await decoder.complete(batch.items);
      await keepDeadLetters(
        context,
        tx,
        'read',
        items.flatMap((item) => item.fault ?? []),
      );
      const events = await runStep(
        context,
        tx,
        'enrich',
        items.flatMap((item) => item.events),
        (some) => enrichEvents(tx, some, enricher, secrets.hashName),
      );
      await markHistory(events, arrivalOf(items));

      lastBatchMs = latestTimeOf(events);
      await batch.publish(topics.accounts, messagesOf(events, lastBatchMs));
      const rejections = items.flatMap((item) => item.rejections);
      await rejecter.record(batch, rejections);
      return () => {
        rejecter.report(rejections);
        skipped.inc(items.reduce((sum, item) => sum + item.skipped, 0));
        lookahead?.noteHandled(items);
      };
    },
  });
  const watcher = watchAddressData(enricher, context.log);
  return {
    problem: () => consumer.problem(),
    async stop() {
      await Promise.all([consumer.stop(), watcher.stop()]);
    },
  };
};
