import { Counter } from 'prom-client';
import { GROUPS, topicsOf } from '#bus';
import { ACTIONS } from '#detection';
import type { StartService } from '#host';
import {
  createRejecter,
  decodePack,
  EVENTS,
  isolateFaults,
  judgeEvents,
  pack,
  SIGNALS,
  unpack,
  unprocessable,
} from '#pipeline';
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
    decode: (record) => decodePack(record, EVENTS),
    async handle(batch) {
      const { items, strays } = unpack(batch.items);
      const { results, faults } = await isolateFaults(batch.tx, items, (some) =>
        judgeEvents(batch.tx, some, settings),
      );
      const signals = results.flatMap(({ judgement }) => judgement.signal ?? []);
      await batch.forward(topics.signals, pack(signals, SIGNALS, bus.partitionCount(topics.signals)));
      const rejections = [...strays, ...faults.map(unprocessable)];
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
