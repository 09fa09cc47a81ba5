import { Counter } from 'prom-client';
import {
  decodeBatchPart,
  encodeBatch,
  EVENT_CODEC,
  GROUPS,
  isolateFaults,
  joinBatchParts,
  SIGNAL_CODEC,
  topicsOf,
} from '#bus';
import { ACTIONS } from '#detection';
import { createRejecter, type StartService, unprocessable } from '#host';
import { judgeEvents } from './judge.js';
import { startUpkeep } from './upkeep.js';

export const start: StartService = async (context) => {
  const { bus, settings, metrics } = context;
  const topics = topicsOf(settings);
  const rejecter = createRejecter(context, GROUPS.accounts);
  const verdicts = new Counter({
    name: 'porchlight_verdicts_total',
    help: 'Logins judged and stored.',
    labelNames: ['outcome', 'action'],
    registers: [metrics],
  });

  function count(judged: Awaited<ReturnType<typeof judgeEvents>>): void {
    for (const outcome of ['success', 'failure']) {
      const actions = judged
        .filter(({ event }) => event.outcome === outcome)
        .map(({ judgement }) => judgement.verdict?.action);
      for (const action of ACTIONS)
        verdicts.inc({ outcome, action }, actions.filter((taken) => taken === action).length);
    }
  }
  count([]);

  const consumer = await bus.consume({
    group: GROUPS.accounts,
    topic: topics.accounts,
    decode: (record) => decodeBatchPart(record, EVENT_CODEC),
    async handle(batch) {
      const { items, rejected } = joinBatchParts(batch.items);
      const { results, faults } = await isolateFaults(batch.tx, items, (some) =>
        judgeEvents(batch.tx, some, settings),
      );
      const signals = results.flatMap(({ judgement }) => judgement.signal ?? []);
      await batch.forward(
        topics.signals,
        encodeBatch(signals, SIGNAL_CODEC, bus.partitionCount(topics.signals)),
      );
      const rejections = [...rejected, ...faults.map(unprocessable)];
      await rejecter.record(batch, rejections);
      return () => {
        rejecter.report(rejections);
        count(results);
      };
    },
  });
  const upkeep = startUpkeep(context);

  return {
    problem: () => consumer.problem(),
    async stop() {
      await Promise.all([consumer.stop(), upkeep.stop()]);
    },
  };
};
