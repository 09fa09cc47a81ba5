import { Counter } from 'prom-client';
import { type Batch, topicsOf } from '#bus';
import { addRejections, type Rejection } from '#store';
import type { ServiceContext } from './context.js';

const METRIC = 'porchlight_rejected_total';

export interface Rejecter {
  /** Records each cause and origin with the batch, and publishes them if it commits. */
  record(batch: Batch<unknown>, rejections: Rejection[]): Promise<void>;
  /** Call it after the commit. */
  report(rejections: Rejection[]): void;
}

export function createRejecter({ settings, metrics, log }: ServiceContext, stage: string): Rejecter {
  // The stages of one process share it.
  const shared = metrics.getSingleMetric(METRIC);
  const counter =
    shared instanceof Counter
      ? shared
      : new Counter({
          name: METRIC,
          help: 'Records that could not be read.',
          labelNames: ['stage'],
          registers: [metrics],
        });
  counter.inc({ stage }, 0);
  return {
    async record(batch, rejections) {
      if (rejections.length === 0) return;
      await addRejections(batch.tx, rejections);
      const messages = rejections.map((rejection) => ({
        key: rejection.origin,
        value: JSON.stringify(rejection),
      }));
      await batch.forward(topicsOf(settings).rejected, messages);
    },
    report(rejections) {
      if (rejections.length === 0) return;
      counter.inc({ stage }, rejections.length);
      log.warn({ stage, count: rejections.length, first: rejections[0] }, 'rejected records');
    },
  };
}
