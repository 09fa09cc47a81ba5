import type { AccountKey } from '#events';
import type { Queryable } from '../database.js';
import type { Mailbox, NoticeMessage } from './notices.js';

export interface UserLink {
  id: string;
  app: string;
  account: AccountKey;
  /** What the mail that holds it was about. Null for a link that the app asked for. */
  message: NoticeMessage | null;
  expired: boolean;
  /** The account has gone back to the address that it had before this mail's. */
  outranked: boolean;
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
    `select id, app, account, message, expires_at <= now() as expired, message ? 'outranked' as outranked
     from porchlight.mail_notices where id = $1
     union all
     select id, app, account, null, expires_at <= now(), false from porchlight.portal_links where id = $1`,
    [id],
  );
  return rows[0];
}

/**
 * Call it when an account moves to an address. If that is the first one it was mailed at, those in between lose
 * their say: an intruder's "No" would otherwise undo the owner's recovery. The first never loses its own.
 */
export async function outrankLaterAddresses(
  tx: Queryable,
  { app, account, address }: Mailbox,
): Promise<void> {
  // The mark is stored, because the oldest notice expires before the links that it outranks.
  await tx.query(
    `update porchlight.mail_notices set message = message || '{"outranked": true}'
     where app = $1 and account = $2 and lower(address) <> lower($3 collate "C")
       and lower($3 collate "C") = (
         select lower(address) from porchlight.mail_notices
         where app = $1 and account = $2 and not message ? 'outranked' order by created_at limit 1)`,
    [app, account, address],
  );
}
