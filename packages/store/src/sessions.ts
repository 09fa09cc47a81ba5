import type { LoginRef, Profile, Session, SessionStatus, SessionTrail } from '#detection';
import type { AccountKey } from '#events';
import { copyRows, packed, timestamp, unpacked } from './copy.js';
import type { Queryable, Transaction } from './database.js';
import { parseProfile } from './profiles.js';

interface SessionRow extends Omit<Session, 'account' | 'login' | 'trail'> {
  account: AccountKey | null;
  login: string | null;
  trail: string | null;
}

async function select(db: Queryable, condition: string, values: string[]): Promise<Session[]> {
  const { rows } = await db.query<SessionRow>(
    `select id, account, status, login, trail, ended from porchlight.sessions where app = $1 and ${condition}`,
    values,
  );
  return rows.map((row) => ({
    ...row,
    account: row.account ?? undefined,
    login: row.login === null ? undefined : (JSON.parse(row.login) as LoginRef),
    trail: row.trail === null ? undefined : (JSON.parse(row.trail) as SessionTrail),
  }));
}

export async function readSessions(db: Queryable, app: string, ids: string[]): Promise<Map<string, Session>> {
  const sessions =
    ids.length === 0 ? [] : await select(db, `id = any(${unpacked('$2')})`, [app, packed(ids)]);
  return new Map(sessions.map((session) => [session.id, session]));
}

/** Also those that have logged out, since a copy of their cookie may still be in use. */
export const listUnrevokedSessions = (db: Queryable, app: string, account: AccountKey): Promise<Session[]> =>
  select(db, `account = $2 and status <> 'revoked'`, [app, account]);

const DAY_MS = 86_400_000;

/** Fails if another transaction added one of them meanwhile, so that neither overwrites the other. */
export function addSessions(tx: Transaction, app: string, sessions: Session[], days: number): Promise<void> {
  const expiresAt = timestamp(Date.now() + days * DAY_MS);
  return copyRows(
    tx,
    'porchlight.sessions (app, id, account, status, login, trail, ended, expires_at)',
    sessions.map(({ id, account, status, login, trail, ended }) => [
      app,
      id,
      account,
      status,
      login && JSON.stringify(login),
      trail && JSON.stringify(trail),
      String(ended),
      expiresAt,
    ]),
  );
}

export async function updateSessions(
  tx: Queryable,
  app: string,
  sessions: Session[],
  days: number,
): Promise<void> {
  if (sessions.length === 0) return;
  await tx.query(
    `update porchlight.sessions
     set account = given.account, status = given.status, login = given.login, trail = given.trail,
         ended = given.ended, expires_at = now() + $3 * interval '1 day'
     from json_to_recordset($2) as given(id text, account text, status text, login text, trail text, ended boolean)
     where app = $1 and sessions.id = given.id`,
    [app, JSON.stringify(sessions), days],
  );
}

/** A session's status and its account's profile. Undefined until its login has been judged. */
export async function readSessionAndProfile(
  db: Queryable,
  app: string,
  id: string,
): Promise<{ status: SessionStatus; profile: Profile | undefined } | undefined> {
  const {
    rows: [row],
  } = await db.query<{ status: SessionStatus; profile: string | null }>(
    `select status, profile from porchlight.sessions left join porchlight.accounts using (app, account)
     where app = $1 and id = $2 and account is not null`,
    [app, id],
  );
  return row && { status: row.status, profile: row.profile === null ? undefined : parseProfile(row.profile) };
}
