import { Counter } from 'prom-client';
import { encodeBatch, EVENT_CODEC, GROUPS, topicsOf } from '#bus';
import { createEnricher } from '#fingerprint';
import { createRejecter, keepDeadLetters, runStep, type StartService, watchAddressData } from '#host';
import { createDecoder } from './decode.js';
import { enrichEvents } from './enrich.js';
import { createHistoryMarker } from './history.js';

export const start: StartService = async (context) => {
  const { bus, settings, secrets, metrics } = context;
  const topics = topicsOf(settings);
  const enricher = await createEnricher(settings);
  const markHistory = createHistoryMarker(context.db);
  const decoder = createDecoder(context);
  const rejecter = createRejecter(context, GROUPS.events);
  const skipped = new Counter({
    name: 'porchlight_skipped_total',
    help: "Tombstones, and records of a provider's log that are not about logins.",
    registers: [metrics],
  });

  const consumer = await bus.consume({
    group: GROUPS.events,
    topic: topics.events,
    decode: decoder.decode,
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
      // A Kafka record may be older than this installation, but only Porchlight writes to its own queue.
      await markHistory(events, (bus.kind === 'postgres' && items[0]?.arrivedAtMs) || Date.now());

      await batch.publish(
        topics.accounts,
        encodeBatch(events, EVENT_CODEC, bus.partitionCount(topics.accounts)),
      );
      const rejections = items.flatMap((item) => item.rejections);
      await rejecter.record(batch, rejections);
      return () => {
        rejecter.report(rejections);
        skipped.inc(items.reduce((sum, item) => sum + item.skipped, 0));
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
