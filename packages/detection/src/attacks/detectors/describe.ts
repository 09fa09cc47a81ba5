import { MINUTE_MS, SECOND_MS } from '../../time.js';

export function describeSpan(spanMs: number): string {
  const [count, unit] =
    spanMs < 2 * MINUTE_MS
      ? [Math.max(1, Math.round(spanMs / SECOND_MS)), 'second']
      : spanMs < 120 * MINUTE_MS
        ? [Math.round(spanMs / MINUTE_MS), 'minute']
        : [Math.round(spanMs / (60 * MINUTE_MS)), 'hour'];
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}
