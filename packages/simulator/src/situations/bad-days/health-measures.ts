import type { HealthField, HealthFinding } from '#detection';
import {
  atLeast,
  countMeasure,
  type Measure,
  type Observed,
  type Target,
} from '../../eval/situation-measures.js';

const opened = ({ findings }: Observed): HealthFinding[] =>
  findings.filter((finding) => finding.kind === 'health').filter(({ closedAtMs }) => closedAtMs === null);

export const healthNotices = (target?: Target): Measure =>
  countMeasure('Health notices', (observed) => opened(observed).length, target);

/** Notices about the broken field, for each month. Ops should get exactly one. */
export function opsTold(field: HealthField | undefined): Measure {
  return {
    title: 'Ops told once',
    unit: 'share',
    value(observed) {
      if (field === undefined) return undefined;
      const notices = opened(observed).filter(({ problem }) => problem.field === field).length;
      return Math.min(notices, observed.months) / Math.max(notices, observed.months);
    },
    target: field && atLeast(1),
  };
}
