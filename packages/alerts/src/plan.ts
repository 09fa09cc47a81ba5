import type { NewDelivery, OutboxEntry } from '#store';
import type { Alert } from './alert.js';
import { wordAlert } from './wording.js';

/** The alert that an outbox entry holds, if it holds one. */
export function planAlert({ app, message }: OutboxEntry): NewDelivery<Alert>[] {
  if (message.kind !== 'incident' && message.kind !== 'proxy_suspected') return [];
  const summary = wordAlert({ app, payload: message }, '').title;
  // One key for an incident's alerts, so that "closed" never overtakes "opened".
  return [
    { summary, payload: message, orderKey: message.kind === 'incident' ? message.incident.id : undefined },
  ];
}
