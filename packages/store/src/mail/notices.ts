import type { AddressedNotice } from '#detection';
import type { AccountKey } from '#events';
import type { Queryable } from '../database.js';

/** One account, as reached at one address. */
export interface Mailbox {
  app: string;
  account: AccountKey;
  address: string;
}

export interface NoticeMessage extends AddressedNotice {
  accountName: string;
}

export interface MailNotice {
  id: string;
  message: NoticeMessage;
}

export interface NewMailNotice extends Mailbox, MailNotice {
  /** The kind of a high-risk notice. The first of each kind in an hour passes the cap. */
  alarm: string | undefined;
  days: number;
}

const INSERT =
  'insert into porchlight.mail_notices (id, app, account, address, message, alarm, expires_at, held)';
const VALUES = `select $1, $2, $3, $4, $5, $6, now() + $7 * interval '1 day'`;

const valuesOf = ({ id, app, account, address, message, alarm, days }: NewMailNotice): unknown[] => [
  id,
  app,
  account,
  address,
  JSON.stringify(message),
  alarm,
  days,
];

/** Adds the notice if it may be mailed now, and says whether it may. */
export async function addNoticeWithinCap(
  tx: Queryable,
  notice: NewMailNotice,
  perHour: number,
): Promise<boolean> {
  const { rowCount } = await tx.query(
    `${INSERT} ${VALUES}, false
     from porchlight.mail_notices
     where app = $2 and account = $3 and not held and created_at > now() - interval '1 hour'
     having count(*) < $8 or ($6::text is not null and count(*) filter (where alarm = $6 and address = $4) = 0)`,
    [...valuesOf(notice), perHour],
  );
  return rowCount === 1;
}

/** Whether a high-risk notice of one of these kinds was lately mailed about the login. A held one was not. */
export async function wasMailedAbout(
  tx: Queryable,
  { app, account, address }: Mailbox,
  { eventId, alarms, withinMs }: { eventId: string; alarms: readonly string[]; withinMs: number },
): Promise<boolean> {
  const { rowCount } = await tx.query(
    `select from porchlight.mail_notices
     where app = $1 and account = $2 and address = $3 and not held and alarm = any($4)
       and created_at > now() - $5 * interval '1 millisecond' and message #>> '{notice,login,eventId}' = $6
     limit 1`,
    [app, account, address, alarms, withinMs, eventId],
  );
  return rowCount === 1;
}

export async function addHeldNotice(tx: Queryable, notice: NewMailNotice): Promise<void> {
  await tx.query(`${INSERT} ${VALUES}, true`, valuesOf(notice));
}

/** Gives the links of a late mail their full time. False if the notice has been swept away. */
export async function renewNotice(db: Queryable, id: string, days: number): Promise<boolean> {
  const { rowCount } = await db.query(
    `update porchlight.mail_notices set expires_at = now() + $2 * interval '1 day' where id = $1`,
    [id, days],
  );
  return rowCount === 1;
}
