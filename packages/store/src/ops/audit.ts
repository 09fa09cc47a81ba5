import type { AccountKey } from '#events';
import type { Queryable } from '../database.js';
import { numericCursor, type Page, pageOf, type PageRequest } from '../page.js';

export interface NewAuditEntry {
  actor: string;
  /** A snake_case phrase in the past tense, such as `incident_acknowledged`. */
  action: string;
  /** Absent for what concerns the whole installation. */
  app?: string | undefined;
  account?: AccountKey | null | undefined;
  /** What it was done to, such as an incident's id. Never a user's name: erasure would not find it. */
  subject?: string | undefined;
}

export interface AuditEntry {
  id: string;
  at: Date;
  actor: string;
  action: string;
  app: string | null;
  account: AccountKey | null;
  subject: string | null;
}

export async function addAuditEntry(db: Queryable, entry: NewAuditEntry): Promise<void> {
  await db.query(
    'insert into porchlight.audit_log (actor, action, app, account, subject) values ($1, $2, $3, $4, $5)',
    [entry.actor, entry.action, entry.app, entry.account, entry.subject],
  );
}

/** Newest first. */
export async function listAuditEntries(
  db: Queryable,
  { after, limit }: PageRequest,
  subject?: string,
): Promise<Page<AuditEntry>> {
  const { rows } = await db.query<AuditEntry>(
    `select id, at, actor, action, app, account, subject from porchlight.audit_log
     where ($1::bigint is null or id < $1) and ($2::text is null or subject = $2) order by id desc limit $3`,
    [numericCursor(after), subject, limit + 1],
  );
  return pageOf(rows, limit, ({ id }) => id);
}
