import type { Incident, IncidentStage, LoginRef } from '#detection';
import type { AccountKey } from '#events';
import type { Answer } from '../answers.js';
import type { Queryable } from '../database.js';
import { GUESSED_USERS } from '../guessed.js';
import { IS_NOISE } from '../incidents.js';
import { numericCursor, type Page, pageOf, type PageRequest } from '../page.js';

export interface IncidentRecord {
  seq: string;
  incident: Incident;
  acknowledgedAt: Date | null;
  markedFalseAt: Date | null;
  guessed: string[];
  entered: number;
  /** Compromised accounts that neither an operator nor the owner has dealt with. */
  unrevoked: number;
}

const ACCOUNTS = `porchlight.incident_accounts as hit left join porchlight.login_answers as answers
  on (answers.app, answers.account, answers.event_id) = (hit.app, hit.account, hit.login->>'eventId')`;

const RECORDS = `select seq, detail as incident, acknowledged_at as "acknowledgedAt",
    marked_false_at as "markedFalseAt", ${GUESSED_USERS}, entered, unrevoked
  from porchlight.incidents, lateral (
    select count(*)::int as entered,
      (count(*) filter (where revoked_at is null and answer is null))::int as unrevoked
    from ${ACCOUNTS} where incident_id = incidents.id) as accounts`;

export async function readIncidentRecord(db: Queryable, id: string): Promise<IncidentRecord | undefined> {
  const { rows } = await db.query<IncidentRecord>(`${RECORDS} where id = $1`, [id]);
  return rows[0];
}

/** Newest first: either the background noise, or all the rest. */
export async function listIncidentRecords(
  db: Queryable,
  app: string,
  { after, limit }: PageRequest,
  noise = false,
): Promise<Page<IncidentRecord>> {
  const { rows } = await db.query<IncidentRecord>(
    `${RECORDS} where app = $1 and ($2::bigint is null or seq < $2) and ${IS_NOISE} = $4
     order by seq desc limit $3`,
    [app, numericCursor(after), limit + 1, noise],
  );
  return pageOf(rows, limit, ({ seq }) => seq);
}

/** Those above `info` that were open at any time since then: the ones still open first, then the newest. */
export async function listIncidentRecordsSince(
  db: Queryable,
  app: string,
  since: Date,
  limit: number,
): Promise<IncidentRecord[]> {
  const { rows } = await db.query<IncidentRecord>(
    `${RECORDS} where app = $1 and (closed_at is null or closed_at >= $2) and not ${IS_NOISE}
     order by closed_at is null desc, seq desc limit $3`,
    [app, since, limit],
  );
  return rows;
}

export interface Noise {
  incidents: number;
  open: number;
  attempts: number;
}

/** The background noise that was open at any time since then. */
export async function sumNoiseSince(db: Queryable, app: string, since: Date): Promise<Noise> {
  const { rows } = await db.query<Noise>(
    `select count(*)::int as incidents, (count(*) filter (where closed_at is null))::int as open,
       coalesce(sum((detail->>'attempts')::int), 0)::int as attempts
     from porchlight.incidents where app = $1 and (closed_at is null or closed_at >= $2) and ${IS_NOISE}`,
    [app, since],
  );
  return rows[0] ?? { incidents: 0, open: 0, attempts: 0 };
}

/** Returns whether it is open, and was not acknowledged before. */
export async function noteIncidentAcknowledged(tx: Queryable, app: string, id: string): Promise<boolean> {
  const { rows } = await tx.query<{ open: boolean }>(
    `update porchlight.incidents set acknowledged_at = now()
     where app = $1 and id = $2 and acknowledged_at is null returning closed_at is null as open`,
    [app, id],
  );
  return rows[0]?.open === true;
}

export interface TimelineEntry {
  at: Date;
  stage: IncidentStage;
  attempts: number;
  compromised: number;
}

export async function listTimeline(
  db: Queryable,
  incidentId: string,
  limit: number,
): Promise<TimelineEntry[]> {
  const { rows } = await db.query<TimelineEntry>(
    `select at, stage, attempts, compromised from porchlight.incident_timeline
     where incident_id = $1 order by id limit $2`,
    [incidentId, limit],
  );
  return rows;
}

export interface IncidentAccount {
  account: AccountKey;
  user: string;
  login: LoginRef;
  revokedAt: Date | null;
  answer: Answer | null;
}

/** In the order of their keys, starting after the account `after`. */
export async function listIncidentAccounts(
  db: Queryable,
  incidentId: string,
  { after = '', limit }: PageRequest,
): Promise<Page<IncidentAccount>> {
  const { rows } = await db.query<IncidentAccount>(
    `select hit.account, user_id as "user", login, revoked_at as "revokedAt", answer from ${ACCOUNTS}
     where incident_id = $1 and hit.account > $2 order by hit.account limit $3`,
    [incidentId, after, limit + 1],
  );
  return pageOf(rows, limit, ({ account }) => account);
}
