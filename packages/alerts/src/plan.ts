import { type NewDelivery, type OutboxEntry, type Queryable, readIncidentRecord } from '#store';
import type { Acknowledgement, Alert, IncidentAlert } from './alert.js';
import { wordAlert } from './wording.js';

/** The last alert must not ask for what an operator has done already. */
async function withOutcome(db: Queryable, alert: IncidentAlert): Promise<IncidentAlert> {
  const record = alert.stage === 'closed' ? await readIncidentRecord(db, alert.incident.id) : undefined;
  return record
    ? { ...alert, unrevoked: record.unrevoked, markedFalse: record.markedFalseAt !== null }
    : alert;
}

/** The alert that an outbox entry holds, if it holds one. */
export async function planAlert({ app, message }: OutboxEntry, tx: Queryable): Promise<NewDelivery<Alert>[]> {
  if (message.kind === 'ops_notice')
    return [{ summary: message.notice.title, payload: message, orderKey: message.id }];
  if (message.kind !== 'incident' && message.kind !== 'proxy_suspected') return [];
  const payload = message.kind === 'incident' ? await withOutcome(tx, message) : message;
  // One key for an incident's alerts, so that "closed" never overtakes "opened".
  const orderKey = message.kind === 'incident' ? message.incident.id : undefined;
  return [{ summary: wordAlert({ app, payload }, '').title, payload, orderKey }];
}

/** It queues behind the incident's alerts: one that overtook them would find nothing to acknowledge. */
export const planAcknowledgement = (payload: Acknowledgement): NewDelivery<Acknowledgement> => ({
  summary: `Acknowledgement of incident ${payload.incidentId}`,
  payload,
  orderKey: payload.incidentId,
});
