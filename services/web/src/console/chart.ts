import { counted } from '#alerts';
import type { Incident } from '#detection';
import { type Html, html } from '#presentation';
import { listTraffic, type Queryable } from '#store';
import type { Visit } from './visit.js';

export const MINUTE_MS = 60_000;
const MAX_POINTS = 180;
const STEP_MINUTES = [1, 2, 5, 10, 30, 60, 180, 360];

export interface Span {
  fromMs: number;
  untilMs: number;
}

function stepMinutesFor({ fromMs, untilMs }: Span): number {
  const least = (untilMs - fromMs) / MINUTE_MS / MAX_POINTS;
  return STEP_MINUTES.find((minutes) => minutes >= least) ?? Math.ceil(least / 1440) * 1440;
}

/** The figures travel in the page. The script draws them, and again whenever it has fetched the page anew. */
export async function trafficChart(
  db: Queryable,
  { app, root }: Visit,
  span: Span,
  incidents: Incident[],
): Promise<Html> {
  const stepMinutes = stepMinutesFor(span);
  const stepMs = stepMinutes * MINUTE_MS;
  const fromMs = Math.floor(span.fromMs / stepMs) * stepMs;
  const untilMs = (Math.floor(span.untilMs / stepMs) + 1) * stepMs;
  const buckets = await listTraffic(db, app, { fromMs, untilMs, stepMs });
  const byStart = new Map(buckets.map((bucket) => [bucket.startMs, bucket]));
  const starts = Array.from({ length: (untilMs - fromMs) / stepMs }, (_, index) => fromMs + index * stepMs);
  const series = (field: 'successes' | 'failures'): number[] =>
    starts.map((ms) => byStart.get(ms)?.[field] ?? 0);
  const total = (field: 'successes' | 'failures'): number =>
    buckets.reduce((sum, bucket) => sum + bucket[field], 0);

  const figures = {
    stepSeconds: stepMs / 1000,
    columns: [starts.map((ms) => ms / 1000), series('successes'), series('failures')],
    incidents: incidents.map(({ firstAttemptAtMs, lastAttemptAtMs, closedAtMs }) => ({
      from: firstAttemptAtMs / 1000,
      until: (closedAtMs === null ? untilMs : lastAttemptAtMs) / 1000,
    })),
  };
  return html`<figure>
    <div id="chart" role="img" aria-label="Successful and failed logins over time"></div>
    <figcaption id="chart-figures" data-live>
      <span hidden data-figures="${JSON.stringify(figures)}"></span>
      <span class="key successes">${counted(total('successes'), 'success', 'successes')}</span>
      <span class="key failures">${counted(total('failures'), 'failure')}</span>
      <span class="key incidents">${counted(incidents.length, 'incident')}</span>
      <span class="muted"
        >A bar is
        ${stepMinutes < 60 ? counted(stepMinutes, 'minute') : counted(stepMinutes / 60, 'hour')}.</span
      >
    </figcaption>
    <script defer src="${root}/assets/uplot.js"></script>
    <script type="module" src="${root}/assets/chart.js"></script>
  </figure>`;
}
