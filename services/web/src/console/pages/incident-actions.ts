import { Problem, sendCsv } from '#host';
import {
  acknowledgeIncident,
  markIncidentFalse,
  revokeCompromised,
  undoRevokeCompromised,
  unmarkIncidentFalse,
} from '#accounts';
import {
  type IncidentAccount,
  type IncidentRecord,
  listIncidentAccounts,
  type Queryable,
  readIncidentRecord,
} from '#store';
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
  addAction('undo-mark-false', 'mark_false_undone', (app, id) => unmarkIncidentFalse(context, app, id));
  addAction('undo-revoke', 'revoke_undone', (app, id) => undoRevokeCompromised(context, app, id));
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
