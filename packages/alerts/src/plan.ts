import { isAtLeast, type Severity, severityOf } from '#detection';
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

/** Nothing is said of an incident below the threshold. One that has just crossed it is announced as opened. */
function aboveThreshold(alert: IncidentAlert, min: Severity): IncidentAlert | undefined {
  if (!isAtLeast(severityOf(alert.incident), min)) return undefined;
  const isFirst = alert.stage === 'worsened' && !isAtLeast(alert.earlierSeverity ?? min, min);
  return isFirst ? { ...alert, stage: 'opened' } : alert;
}

/** The alert that an outbox entry holds, if it holds one. */
export async function planAlert(
  { app, message }: OutboxEntry,
  tx: Queryable,
  minSeverity: Severity,
): Promise<NewDelivery<Alert>[]> {
  if (message.kind === 'ops_notice')
    return [{ summary: message.notice.title, payload: message, orderKey: message.id }];
  if (message.kind !== 'incident' && message.kind !== 'proxy_suspected') return [];
  const alert = message.kind === 'incident' ? aboveThreshold(message, minSeverity) : message;
  if (!alert) return [];
  const payload = alert.kind === 'incident' ? await withOutcome(tx, alert) : alert;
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
