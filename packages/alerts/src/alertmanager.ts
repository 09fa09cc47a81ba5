import { z } from 'zod';
import { type Incident, severityOf } from '#detection';
import { listAnnouncedIncidents, listOpsNotices, type Queryable } from '#store';
import type { Alert, Destination, Envelope } from './alert.js';
import { below, call } from './http.js';
import { wordAlert } from './wording.js';

export const RESEND_EVERY_MS = 60_000;
// As in Prometheus, an alert outlives a few missed re-sends.
const FIRES_FOR_MS = 4 * RESEND_EVERY_MS;
const RESEND_RESOLVED_FOR_MS = 5 * 60_000;
const MAX_RESENT = 1000;

export interface Alertmanager extends Destination {
  /** Alertmanager forgets alerts when it restarts, and resolves those that are not repeated. */
  resend(db: Queryable): Promise<void>;
}

const labelsOf = (incident: Incident) => ({
  alertname: 'PorchlightIncident',
  app: incident.app,
  incident: incident.id,
  type: incident.type,
  severity: severityOf(incident),
});

function labelsOfAlert({ app, payload: alert }: Pick<Envelope, 'app' | 'payload'>): object {
  if (alert.kind === 'incident') return labelsOf(alert.incident);
  if (alert.kind !== 'ops_notice') return { alertname: 'PorchlightTest', severity: 'info' };
  const { topic, severity } = alert.notice;
  return { alertname: 'PorchlightNotice', ...(app !== '' && { app }), topic, severity };
}

function alertOf(envelope: Pick<Envelope, 'app' | 'payload'>, publicUrl: string): object {
  const { title, summary, evidence, steps, url } = wordAlert(envelope, publicUrl);
  const incident = envelope.payload.kind === 'incident' ? envelope.payload.incident : undefined;
  const nowMs = Date.now();
  const isOver = 'stage' in envelope.payload && envelope.payload.stage === 'closed';
  const closedAtMs = incident?.closedAtMs ?? null;
  // Event time may run ahead of the clock, and an alert that ends in the future is still firing.
  const endsAtMs = closedAtMs === null && !isOver ? nowMs + FIRES_FOR_MS : nowMs;
  return {
    labels: labelsOfAlert(envelope),
    annotations: {
      summary: title,
      description: [summary, ...steps].join('\n'),
      evidence: evidence.join('\n'),
    },
    startsAt: new Date(Math.min(incident?.openedAtMs ?? nowMs, nowMs)),
    endsAt: new Date(endsAtMs),
    generatorURL: url,
  };
}

const firingAlerts = z.array(
  z.object({
    labels: z.record(z.string(), z.string()),
    annotations: z.record(z.string(), z.string()),
    startsAt: z.string(),
  }),
);

/** Labels are an alert's identity, so an incident whose severity or type changed has left another firing. */
async function resolveSuperseded(alertsUrl: string, incident: Incident): Promise<object[]> {
  const { type, severity } = labelsOf(incident);
  const filter = encodeURIComponent(`incident=${JSON.stringify(incident.id)}`);
  return firingAlerts
    .parse(JSON.parse(await call(`${alertsUrl}?filter=${filter}`, { method: 'GET' })))
    .filter(({ labels }) => labels.type !== type || labels.severity !== severity)
    .map((alert) => ({ ...alert, endsAt: new Date() }));
}

/** `index` is its place in the setting: each member of a cluster has its own queue. */
export function alertmanager(baseUrl: string, index: number, publicUrl: () => string): Alertmanager {
  const name = index === 0 ? 'alertmanager' : `alertmanager-${index + 1}`;
  const alertsUrl = below(baseUrl, '/api/v2/alerts');
  const post = (alerts: object[]): Promise<string> =>
    call(alertsUrl, { method: 'POST', body: JSON.stringify(alerts), refusals: [400] });

  return {
    name,
    setting: 'PORCHLIGHT_ALERTMANAGER_URLS',
    pages: true,
    async send(envelope) {
      const { payload: alert } = envelope;
      // Where alerts may be written but not read, the superseded one runs out by itself.
      const superseded =
        alert.kind === 'incident' && alert.stage !== 'opened'
          ? await resolveSuperseded(alertsUrl, alert.incident).catch(() => [])
          : [];
      await post([alertOf(envelope, publicUrl()), ...superseded]);
    },
    async resend(db) {
      const incidents = await listAnnouncedIncidents(db, name, RESEND_RESOLVED_FOR_MS, MAX_RESENT);
      const alerts = incidents.map(({ incident, guessed }) => {
        const stage = incident.closedAtMs === null ? 'opened' : 'closed';
        const payload: Alert = { kind: 'incident', stage, incident, compromised: [], guessed };
        return alertOf({ app: incident.app, payload }, publicUrl());
      });
      for (const { app, id, notice } of await listOpsNotices(db)) {
        const payload: Alert = { kind: 'ops_notice', stage: 'opened', id, notice };
        if (notice.severity !== 'info') alerts.push(alertOf({ app, payload }, publicUrl()));
      }
      if (alerts.length > 0) await post(alerts);
    },
    async check() {
      const status = await call(below(baseUrl, '/api/v2/status'), { method: 'GET' });
      const version = /"version":\s*"([\w.+-]{1,40})"/.exec(status)?.[1];
      if (version === undefined) throw new Error('it answers, but not as an Alertmanager does');
      return `version ${version}`;
    },
  };
}
