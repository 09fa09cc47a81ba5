import { counted } from '#alerts';
import { Problem, sendCsv } from '#host';
import { acknowledgeIncident, markIncidentFalse, revokeCompromised } from '#accounts';
import { type Html, html } from '#presentation';
import {
  type IncidentAccount,
  type IncidentRecord,
  listIncidentAccounts,
  type Queryable,
  readIncidentRecord,
} from '#store';
import { actionForm, confirmedAction } from '../parts.js';
import type { AddPage } from '../router.js';
import type { Visit } from '../visit.js';
import { pathOfIncident } from './incidents.js';

const ROWS_A_QUERY = 1000;
const ACCOUNT_COLUMNS = ['user', 'entered_at', 'ip', 'place', 'device', 'status'];

/** The incident that the path names. Its app becomes the one in view. */
export async function incidentOf(db: Queryable, visit: Visit): Promise<IncidentRecord> {
  const record = await readIncidentRecord(db, visit.field('id') ?? '');
  if (!record)
    throw new Problem(404, 'There is no such incident. It may be older than the retention period.');
  visit.app = record.incident.app;
  return record;
}

export function statusOf({ answer, revokedAt }: IncidentAccount) {
  if (answer === 'confirmed') return 'confirmed_by_owner';
  if (revokedAt) return 'revoked';
  return answer === 'denied' ? 'revoked_by_owner' : 'not_revoked';
}

export function incidentButtons(
  visit: Visit,
  { incident, acknowledgedAt, markedFalseAt, unrevoked }: IncidentRecord,
): Html {
  const path = pathOfIncident(incident.id);
  const revoke = confirmedAction(visit, {
    id: 'revoke',
    button: 'Revoke all',
    tone: markedFalseAt ? undefined : 'primary',
    question: `Revoke ${counted(unrevoked, 'compromised account')}?`,
    consequence:
      'The intruder’s sessions end, and the app is told to require a new password. ' +
      'Owners stay signed in on their own devices. This cannot be undone.',
    path: `${path}/revoke`,
  });
  const markFalse = confirmedAction(visit, {
    id: 'mark-false',
    button: 'Mark false',
    question: 'Was this a false alarm?',
    consequence:
      'The incident closes, its alerts resolve and its sources leave the block list. ' +
      'Mail that was sent and revocations that were made stand.',
    path: `${path}/mark-false`,
  });
  return html`<div class="row">
    ${unrevoked > 0 && revoke}
    ${!acknowledgedAt && !markedFalseAt && actionForm(visit, `${path}/acknowledge`, html`<button>Acknowledge</button>`)}
    ${!markedFalseAt && markFalse}
  </div>`;
}

async function* accountRows(db: Queryable, incidentId: string): AsyncGenerator<(string | undefined)[][]> {
  let after: string | undefined;
  do {
    const { items, next } = await listIncidentAccounts(db, incidentId, { after, limit: ROWS_A_QUERY });
    yield items.map((hit) => {
      const { timeMs, ip, place, deviceLabel } = hit.login;
      return [hit.user, new Date(timeMs).toISOString(), ip, place?.label, deviceLabel, statusOf(hit)];
    });
    after = next ?? undefined;
  } while (after !== undefined);
}

export const addIncidentActions: AddPage = (router, context) => {
  const { db } = context;

  function addAction(name: string, done: string, act: (app: string, id: string) => Promise<unknown>): void {
    router.action(`/incidents/:id/${name}`, async (visit) => {
      const { app, id } = (await incidentOf(db, visit)).incident;
      // First, so that a revocation that stops halfway is on record too.
      await visit.audit(`incident_${done}`, { subject: id });
      const result = await act(app, id);
      return visit.link(pathOfIncident(id), { done, count: typeof result === 'number' ? result : undefined });
    });
  }
  addAction('acknowledge', 'acknowledged', (app, id) => acknowledgeIncident(context, app, id));
  addAction('mark-false', 'marked_false', (app, id) => markIncidentFalse(context, app, id));
  addAction('revoke', 'revoked', (app, id) => revokeCompromised(context, app, id));

  router.download('/incidents/:id/accounts.csv', async (visit) => {
    const { id } = (await incidentOf(db, visit)).incident;
    await visit.audit('incident_exported', { subject: id });
    return sendCsv(visit.reply, `incident-${id}-accounts.csv`, ACCOUNT_COLUMNS, accountRows(db, id));
  });
  router.download('/incidents/:id/sources.csv', async (visit) => {
    const { id, sources } = (await incidentOf(db, visit)).incident;
    await visit.audit('incident_exported', { subject: id });
    const rows = sources.map(({ name, count }) => [name, count]);
    return sendCsv(visit.reply, `incident-${id}-sources.csv`, ['source', 'attempts'], [rows]);
  });
};
