import type { LoginRef, Profile, SessionStatus } from '#detection';
import type { AccountKey } from '#events';
import type { Queryable } from './database.js';
import { parseProfile } from './profiles.js';

/** Longer than the links in a mail work. Later, the profile from before is too old to go back to. */
const UNDO_DAYS = 30;

/** A "No", or an operator's revocation of a compromised account, with what is needed to undo it. */
export interface StoredDenial {
  eventId: string;
  /** Set if an operator revoked it for this incident. */
  incidentId: string | null;
  deniedAt: Date;
  login: LoginRef | null;
  /** From just before, like the statuses of the sessions that were revoked. */
  profile: Profile;
  sessions: { id: string; status: SessionStatus }[];
}

export async function addDenial(
  tx: Queryable,
  app: string,
  account: AccountKey,
  denial: StoredDenial,
): Promise<void> {
  const { eventId, incidentId, deniedAt, login, profile, sessions } = denial;
  await tx.query(
    `insert into porchlight.denials (app, account, event_id, incident_id, denied_at, login, profile, sessions, expires_at)
     values ($1, $2, $3, $4, $5, $6, $7, $8, now() + $9 * interval '1 day') on conflict do nothing`,
    [
      app,
      account,
      eventId,
      incidentId,
      deniedAt,
      login && JSON.stringify(login),
      JSON.stringify(profile),
      JSON.stringify(sessions),
      UNDO_DAYS,
    ],
  );
}

/** Only the latest can be undone, since each starts from the profile that the one before left. */
export async function readLatestDenial(
  db: Queryable,
  app: string,
  account: AccountKey,
): Promise<StoredDenial | undefined> {
  const {
    rows: [row],
  } = await db.query<Omit<StoredDenial, 'profile'> & { profile: string }>(
    `select event_id as "eventId", incident_id as "incidentId", denied_at as "deniedAt", login, profile, sessions
     from porchlight.denials where app = $1 and account = $2 and expires_at > now() order by denied_at desc limit 1`,
    [app, account],
  );
  return row && { ...row, profile: parseProfile(row.profile) };
}

/** Forgets a denial and its answer, so that the login can be answered, or revoked, afresh. */
export async function deleteDenial(
  tx: Queryable,
  app: string,
  account: AccountKey,
  eventId: string,
): Promise<void> {
  await tx.query(
    `with denial as (delete from porchlight.denials where app = $1 and account = $2 and event_id = $3),
       answer as (delete from porchlight.login_answers where app = $1 and account = $2 and event_id = $3)
     update porchlight.incident_accounts set revoked_at = null where app = $1 and account = $2 and login->>'eventId' = $3`,
    [app, account, eventId],
  );
}

/** The accounts whose latest denial is an operator's revocation for this incident. */
export async function listUndoableRevocations(
  db: Queryable,
  app: string,
  incidentId: string,
): Promise<{ account: AccountKey; eventId: string }[]> {
  const { rows } = await db.query<{ account: AccountKey; eventId: string }>(
    `select account, event_id as "eventId" from porchlight.denials
     where app = $1 and incident_id = $2 and expires_at > now() and not exists (
       select from porchlight.denials as later
       where (later.app, later.account) = (denials.app, denials.account) and later.denied_at > denials.denied_at)
     order by account`,
    [app, incidentId],
  );
  return rows;
}
