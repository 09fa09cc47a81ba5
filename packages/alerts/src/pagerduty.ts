import { type Destination, type Envelope, severityOf } from './alert.js';
import { call, knock } from './http.js';
import { wordAlert } from './wording.js';

const MOST_SUMMARY_CHARACTERS = 1024;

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
      summary: title.slice(0, MOST_SUMMARY_CHARACTERS),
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
 * critical. So each severity has its own key. PagerDuty drops a resolve for a key that is not open.
 */
function eventsOf(envelope: Envelope, publicUrl: string): object[] {
  const { payload: alert } = envelope;
  if (alert.kind !== 'incident') return [triggerOf(envelope, `porchlight/${envelope.id}`, publicUrl)];
  const keyOf = (severity: string): string => `porchlight/${alert.incident.id}/${severity}`;
  const resolve = (severity: string): object => ({ event_action: 'resolve', dedup_key: keyOf(severity) });
  if (alert.stage === 'closed') return [resolve('critical'), resolve('warning')];
  const severity = severityOf(alert.incident);
  const trigger = triggerOf(envelope, keyOf(severity), publicUrl);
  return alert.stage === 'worsened' && severity === 'critical' ? [trigger, resolve('warning')] : [trigger];
}

export const pagerDuty = (url: string, routingKey: string, publicUrl: () => string): Destination => ({
  name: 'pagerduty',
  setting: 'PORCHLIGHT_PAGERDUTY_ROUTING_KEY',
  pages: true,
  async send(envelope) {
    for (const event of eventsOf(envelope, publicUrl())) {
      const body = JSON.stringify({ routing_key: routingKey, ...event });
      await call(url, { method: 'POST', body, refusals: [400] });
    }
  },
  check: () => knock(url),
});
