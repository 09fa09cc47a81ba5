import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { Bus } from '#bus';

export function createMetrics(bus: Bus): Registry {
  const metrics = new Registry();
  // The default of 10 ms would wake an idle process a hundred times a second.
  collectDefaultMetrics({ register: metrics, eventLoopMonitoringPrecision: 200 });
  addPolledGauge(
    metrics,
    'porchlight_lag_records',
    'Records that a stage has yet to handle.',
    ['stage'],
    async () => (await bus.lag()).map(({ group, records }) => [{ stage: group }, records]),
  );
  return metrics;
}

/** A gauge that is read at each scrape. If it cannot be read it is left out, and the others still show. */
export function addPolledGauge<Label extends string>(
  metrics: Registry,
  name: string,
  help: string,
  labelNames: Label[],
  read: () => Promise<[Record<Label, string>, number][]>,
): void {
  new Gauge({
    name,
    help,
    labelNames,
    registers: [metrics],
    async collect() {
      const values = await read().catch(() => []);
      this.reset();
      for (const [labels, value] of values) this.set(labels, value);
    },
  });
}
