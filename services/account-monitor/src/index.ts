import { Counter } from 'prom-client';
import {
  decodeBatchPart,
  encodeBatch,
  EVENT_CODEC,
  GROUPS,
  joinBatchParts,
  SIGNAL_CODEC,
  topicsOf,
} from '#bus';
import { ACTIONS } from '#detection';
import { addPolledGauge, createRejecter, runStep, type StartService } from '#host';
import { countDeadLetters } from '#store';
import { judgeEvents } from './judge.js';
import { signalsInTurn } from './signals.js';
import { startUpkeep } from './upkeep.js';
import { verdictMessages } from './verdicts.js';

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
  addPolledGauge(
    metrics,
    'porchlight_dead_letters',
    'Valid events that Porchlight failed on, and keeps.',
    [],
    async () => [[{}, (await countDeadLetters(context.db)).count]],
  );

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
      const results = await runStep(context, batch.tx, 'judge', items, (some) =>
        judgeEvents(batch.tx, some, context),
      );
      const signals = await signalsInTurn(batch.tx, items, results);
      await batch.forward(
        topics.signals,
        encodeBatch(signals, SIGNAL_CODEC, bus.partitionCount(topics.signals)),
      );
      if (topics.verdicts !== undefined)
        await batch.forward(topics.verdicts, verdictMessages(results, settings));
      await rejecter.record(batch, rejected);
      return () => {
        rejecter.report(rejected);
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
