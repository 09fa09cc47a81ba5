import { severityOf } from '#detection';
import type { Destination, Envelope } from './alert.js';
import { call, knock } from './http.js';
import { wordAlert } from './wording.js';

const MAX_SUMMARY_CHARACTERS = 1024;

function triggerOf(envelope: Envelope, key: string, publicUrl: string): object {
  const { severity, title, summary, facts, evidence, steps, url } = wordAlert(envelope, publicUrl);
  const { payload: alert, app } = envelope;
  return {
    event_action: 'trigger',
    dedup_key: key,
    client: 'Porchlight',
    client_url: url,
    links: [{ href: url, text: 'Open the console' }],
    payload: {
      summary: title.slice(0, MAX_SUMMARY_CHARACTERS),
      severity,
      source: app,
      component: 'login',
      class: alert.kind === 'incident' ? alert.incident.type : alert.kind,
      timestamp: envelope.createdAt.toISOString(),
      custom_details: {
        Summary: summary,
        'What to do': steps,
        ...Object.fromEntries(facts),
        Evidence: evidence,
      },
    },
  };
}

/**
 * A second trigger with the same key only adds a log entry, and would wake nobody when a warning turns
 * critical. So each severity has its own key.
 */
const keyOf = (incidentId: string, severity: string): string => `porchlight/${incidentId}/${severity}`;

/** PagerDuty drops these for a key that is not open, so there is no need to know which one is. */
const forBothKeys = (action: 'acknowledge' | 'resolve', incidentId: string): object[] =>
  ['critical', 'warning'].map((severity) => ({
    event_action: action,
    dedup_key: keyOf(incidentId, severity),
  }));

function eventsOf(envelope: Envelope, publicUrl: string): object[] {
  const { payload: alert } = envelope;
  if (alert.kind === 'ops_notice') {
    const key = `porchlight/notice/${alert.id}`;
    return [
      alert.stage === 'opened'
        ? triggerOf(envelope, key, publicUrl)
        : { event_action: 'resolve', dedup_key: key },
    ];
  }
  if (alert.kind !== 'incident') return [triggerOf(envelope, `porchlight/${envelope.id}`, publicUrl)];
  const { id } = alert.incident;
  const severity = severityOf(alert.incident);
  const resolve = (key: string): object => ({ event_action: 'resolve', dedup_key: keyOf(id, key) });
  if (alert.stage === 'closed') return severity === 'info' ? [resolve('info')] : forBothKeys('resolve', id);
  const trigger = triggerOf(envelope, keyOf(id, severity), publicUrl);
  const { earlierSeverity = 'warning' } = alert;
  return alert.stage === 'worsened' && earlierSeverity !== severity
    ? [trigger, resolve(earlierSeverity)]
    : [trigger];
}

export function pagerDuty(url: string, routingKey: string, publicUrl: () => string): Destination {
  async function post(events: object[]): Promise<void> {
    for (const event of events) {
      const body = JSON.stringify({ routing_key: routingKey, ...event });
      await call(url, { method: 'POST', body, refusals: [400] });
    }
  }
  return {
    name: 'pagerduty',
    setting: 'PORCHLIGHT_PAGERDUTY_ROUTING_KEY',
    pages: true,
    send: (envelope) => post(eventsOf(envelope, publicUrl())),
    acknowledge: (incidentId) => post(forBothKeys('acknowledge', incidentId)),
    check: () => knock(url),
  };
}
