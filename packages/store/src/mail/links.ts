import type { AccountKey } from '#events';
import type { Queryable } from '../database.js';
import type { NoticeMessage } from './notices.js';

export interface UserLink {
  id: string;
  app: string;
  account: AccountKey;
  /** What the mail that holds it was about. Null for a link that the app asked for. */
  message: NoticeMessage | null;
  expired: boolean;
}

export async function addPortalLink(
  db: Queryable,
  { id, app, account }: Pick<UserLink, 'id' | 'app' | 'account'>,
  minutes: number,
): Promise<void> {
  await db.query(
    `insert into porchlight.portal_links (id, app, account, expires_at)
     values ($1, $2, $3, now() + $4 * interval '1 minute')`,
    [id, app, account, minutes],
  );
}

export async function readUserLink(db: Queryable, id: string): Promise<UserLink | undefined> {
  const { rows } = await db.query<UserLink>(
    `select id, app, account, message, expires_at <= now() as expired
     from porchlight.mail_notices where id = $1
     union all
     select id, app, account, null, expires_at <= now() from porchlight.portal_links where id = $1`,
    [id],
  );
  return rows[0];
}
