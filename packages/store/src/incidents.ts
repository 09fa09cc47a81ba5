import type { Incident, IncidentStage, LoginRef } from '#detection';
import type { AccountKey } from '#events';
import type { Queryable } from './database.js';
import { GUESSED_USERS } from './guessed.js';
import { numericCursor, type Page, pageOf, type PageRequest } from './page.js';

/** Whether a row of `incidents` is background noise. Those of the first release have no severity, and are not. */
export const IS_NOISE = `(detail->>'severity' is not distinct from 'info')`;

export async function saveIncidents(tx: Queryable, incidents: Incident[]): Promise<void> {
  if (incidents.length === 0) return;
  await tx.query(
    `insert into porchlight.incidents (id, app, opened_at, closed_at, detail)
     select detail->>'id', detail->>'app', to_timestamp((detail->>'openedAtMs')::float8 / 1000),
       to_timestamp((detail->>'closedAtMs')::float8 / 1000), detail
     from jsonb_array_elements($1) as detail
     on conflict (id) do update set closed_at = excluded.closed_at, detail = excluded.detail`,
    [JSON.stringify(incidents)],
  );
}

export async function addToTimeline(tx: Queryable, stage: IncidentStage, incident: Incident): Promise<void> {
  const atMs = stage === 'opened' ? incident.openedAtMs : (incident.closedAtMs ?? incident.lastAttemptAtMs);
  await tx.query(
    `insert into porchlight.incident_timeline (incident_id, at, stage, attempts, compromised)
     values ($1, $2, $3, $4, $5)`,
    [incident.id, new Date(atMs), stage, incident.attempts, incident.compromisedCount],
  );
}

export async function noteIncidentFalse(tx: Queryable, app: string, id: string): Promise<boolean> {
  const { rowCount } = await tx.query(
    'update porchlight.incidents set marked_false_at = coalesce(marked_false_at, now()) where app = $1 and id = $2',
    [app, id],
  );
  return rowCount === 1;
}

/** Returns whether it was marked false. */
export async function noteIncidentNotFalse(tx: Queryable, app: string, id: string): Promise<boolean> {
  const { rowCount } = await tx.query(
    'update porchlight.incidents set marked_false_at = null where app = $1 and id = $2 and marked_false_at is not null',
    [app, id],
  );
  return rowCount === 1;
}

export interface StoredIncident {
  seq: string;
  incident: Incident;
  /** The first 1,000. */
  compromised: string[];
  guessed: string[];
  acknowledgedAt: Date | null;
  markedFalseAt: Date | null;
}

/** Newest first. */
export async function listIncidents(
  db: Queryable,
  app: string,
  { after, limit }: PageRequest,
): Promise<Page<StoredIncident>> {
  const { rows } = await db.query<StoredIncident>(
    `select seq, detail as incident, acknowledged_at as "acknowledgedAt", marked_false_at as "markedFalseAt",
       array(select user_id from porchlight.incident_accounts where incident_id = incidents.id
             order by account limit 1000) as compromised, ${GUESSED_USERS}
     from porchlight.incidents where app = $1 and ($2::bigint is null or seq < $2) order by seq desc limit $3`,
    [app, numericCursor(after), limit + 1],
  );
  return pageOf(rows, limit, ({ seq }) => seq);
}

export interface EnteredAccount {
  incidentId: string;
  account: AccountKey;
  user: string;
  login: LoginRef;
}

/** Returns the ones that their incident did not list yet. */
export async function addEnteredAccounts<Entered extends EnteredAccount>(
  tx: Queryable,
  app: string,
  entered: Entered[],
): Promise<Entered[]> {
  const { rows } = await tx.query<{ incidentId: string; eventId: string }>(
    `insert into porchlight.incident_accounts (incident_id, app, account, user_id, login)
     select "incidentId", $1, account, "user", login
     from jsonb_to_recordset($2) as given("incidentId" text, account text, "user" text, login jsonb)
     on conflict do nothing returning incident_id as "incidentId", login->>'eventId' as "eventId"`,
    [app, JSON.stringify(entered)],
  );
  const added = new Set(rows.map(({ incidentId, eventId }) => `${incidentId} ${eventId}`));
  return entered.filter(({ incidentId, login }) => added.delete(`${incidentId} ${login.eventId}`));
}

export async function listCompromisedUsers(
  db: Queryable,
  incidentId: string,
  limit: number,
): Promise<string[]> {
  const { rows } = await db.query<{ user: string }>(
    'select user_id as "user" from porchlight.incident_accounts where incident_id = $1 order by account limit $2',
    [incidentId, limit],
  );
  return rows.map(({ user }) => user);
}

/** Marks up to `limit` of an incident's entered accounts as revoked, and returns them. */
export async function takeUnrevokedAccounts(
  tx: Queryable,
  app: string,
  incidentId: string,
  limit: number,
): Promise<EnteredAccount[]> {
  const { rows } = await tx.query<EnteredAccount>(
    `update porchlight.incident_accounts set revoked_at = now()
     where incident_id = $2 and account in (
       select account from porchlight.incident_accounts
       where app = $1 and incident_id = $2 and revoked_at is null order by account limit $3 for update)
     returning incident_id as "incidentId", account, user_id as "user", login`,
    [app, incidentId, limit],
  );
  return rows;
}

/** Leaves out background noise. */
export async function countOpenIncidents(db: Queryable): Promise<number> {
  const { rows } = await db.query<{ open: number }>(
    `select count(*)::int as open from porchlight.incidents where closed_at is null and not ${IS_NOISE}`,
  );
  return rows[0]?.open ?? 0;
}
