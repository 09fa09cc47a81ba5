import { Counter } from 'prom-client';
import { decodeBatchPart, GROUPS, joinBatchParts, SIGNAL_CODEC, topicsOf } from '#bus';
import type { Finding } from '#detection';
import { addPolledGauge, createRejecter, runStep, type StartService } from '#host';
import { repeat } from '#runtime';
import { countOpenIncidents, listIdleAttackedApps } from '#store';
import { closeQuietIncidents, observeSideBySide, observeSignals } from './observe.js';
import { createLockMeters } from './lock-meter.js';

const CHECK_QUIET_EVERY_MS = 5000;
// While logins flow, their own times close incidents. The wall clock steps in only once they have stopped.
const IDLE_AFTER_MS = 15_000;

export const start: StartService = async (context) => {
  const { bus, db, log, settings, metrics } = context;
  const rejecter = createRejecter(context, GROUPS.signals);
  const newLockMeter = createLockMeters(context);
  const opened = new Counter({
    name: 'porchlight_incidents_total',
    help: 'Incidents opened, or raised from background noise.',
    labelNames: ['type'],
    registers: [metrics],
  });
  const noise = new Counter({
    name: 'porchlight_noise_incidents_total',
    help: 'Incidents opened as background noise.',
    registers: [metrics],
  });
  addPolledGauge(
    metrics,
    'porchlight_incidents_open',
    'Incidents that are open now, apart from background noise.',
    [],
    async () => [[{}, await countOpenIncidents(db)]],
  );

  function report(findings: Finding[]): void {
    for (const finding of findings) {
      if (finding.kind === 'health') {
        const { app, problem, closedAtMs } = finding;
        const { field, cause } = problem;
        if (closedAtMs === null) log.warn({ app, field, cause }, 'a field of the events cannot be believed');
        else log.info({ app, field }, 'a field of the events is in order again');
      } else if ('incident' in finding) {
        const { id, app, type, severity, attempts } = finding.incident;
        const isNoise = severity === 'info';
        log[isNoise ? 'info' : 'warn'](
          { incident: id, app, type, severity, attempts },
          `incident ${finding.kind}`,
        );
        if (isNoise && finding.kind === 'opened') noise.inc();
        if (!isNoise && (finding.kind === 'opened' || finding.earlierSeverity === 'info'))
          opened.inc({ type });
      }
    }
  }

  const consumer = await bus.consume({
    group: GROUPS.signals,
    topic: topicsOf(settings).signals,
    decode: (record) => decodeBatchPart(record, SIGNAL_CODEC),
    async handle(batch) {
      const { items, rejected } = joinBatchParts(batch.items);
      const meter = newLockMeter();
      // A batch that is being halved around a bug keeps the locks of its earlier parts.
      const results = await runStep(context, batch.tx, 'observe', items, (some) =>
        some.length === items.length
          ? observeSideBySide(batch.tx, some, settings, meter)
          : observeSignals(batch.tx, some, settings),
      );
      await rejecter.record(batch, rejected);
      return () => {
        meter.committed();
        rejecter.report(rejected);
        report(results);
      };
    },
  });

  const closer = repeat('closing quiet incidents', CHECK_QUIET_EVERY_MS, log, async () => {
    const apps = await listIdleAttackedApps(db, IDLE_AFTER_MS);
    // A stalled stage is not a quiet site. Records in flight for other apps are too few to count.
    if (apps.length === 0 || (await bus.lag()).some(({ records }) => records > 100)) return;
    for (const app of apps) report(await closeQuietIncidents(context, app, Date.now()));
  });

  return {
    problem: () => consumer.problem(),
    async stop() {
      await Promise.all([consumer.stop(), closer.stop()]);
    },
  };
};
