import { randomUUID } from 'node:crypto';
import type { Queryable } from '../database.js';
import { addToOutbox } from '../outbox.js';

/** The `app` of a notice that concerns the whole installation. */
export const ALL_APPS = '';

/** Something ops should know that is not an incident. All of it is plain text, and none of it may name a user. */
export interface OpsNotice {
  /** What it is about, such as `mail.brake`. An app has one open notice for each topic. */
  topic: string;
  /** `info` does not go to PagerDuty or Alertmanager. */
  severity: 'info' | 'warning' | 'critical';
  title: string;
  summary: string;
  /** What to do. */
  steps: string[];
  /** Where to look, below `/console`. */
  path?: string;
  /** More fields for the webhook. */
  data?: Record<string, string | number | boolean | null>;
  /** The webhook's `type` when it opens, if not `notice.opened`. */
  webhookType?: string;
}

export interface OpsNoticeMessage {
  kind: 'ops_notice';
  stage: 'opened' | 'closed';
  /** The same when it opens and closes. */
  id: string;
  notice: OpsNotice;
}

export interface OpenOpsNotice {
  app: string;
  id: string;
  notice: OpsNotice;
  openedAt: Date;
}

const IS_OPEN = '(ops_notices.expires_at is null or ops_notices.expires_at > now())';

/** Shows a notice in the console, or brings its words up to date. Returns its id if it was not open before. */
export async function saveOpsNotice(
  db: Queryable,
  app: string,
  notice: OpsNotice,
  lapsesAfterMs?: number,
): Promise<string | undefined> {
  await db.query(`delete from porchlight.ops_notices where app = $1 and topic = $2 and not ${IS_OPEN}`, [
    app,
    notice.topic,
  ]);
  const id = randomUUID();
  const { rows } = await db.query<{ id: string }>(
    `insert into porchlight.ops_notices (app, topic, id, notice, expires_at)
     values ($1, $2, $3, $4, now() + $5 * interval '1 ms')
     on conflict (app, topic) do update set notice = excluded.notice, expires_at = excluded.expires_at
     returning id`,
    [app, notice.topic, id, JSON.stringify(notice), lapsesAfterMs ?? null],
  );
  return rows[0]?.id === id ? id : undefined;
}

/**
 * Tells ops through every alert channel, unless this topic is open already. Returns whether it did.
 * With `lapsesAfterMs`, a notice that is not raised again for that long ends without a word.
 */
export async function raiseOpsNotice(
  tx: Queryable,
  app: string,
  notice: OpsNotice,
  lapsesAfterMs?: number,
): Promise<boolean> {
  const id = await saveOpsNotice(tx, app, notice, lapsesAfterMs);
  if (id) await addToOutbox(tx, [{ app, message: { kind: 'ops_notice', stage: 'opened', id, notice } }]);
  return id !== undefined;
}

/** Tells ops that it is over, if this topic was open. Returns whether it was. */
export async function endOpsNotice(
  tx: Queryable,
  app: string,
  topic: string,
  words: Pick<OpsNotice, 'title' | 'summary'> & Partial<Pick<OpsNotice, 'steps'>>,
): Promise<boolean> {
  const { rows } = await tx.query<{ id: string; notice: OpsNotice }>(
    `delete from porchlight.ops_notices where app = $1 and topic = $2 and ${IS_OPEN} returning id, notice`,
    [app, topic],
  );
  const [ended] = rows;
  if (!ended) return false;
  const notice = { ...ended.notice, steps: ['Nothing needs doing.'], ...words };
  await addToOutbox(tx, [{ app, message: { kind: 'ops_notice', stage: 'closed', id: ended.id, notice } }]);
  return true;
}

/** The open notices that nobody has dismissed, oldest first: an app's and the installation's, or else all. */
export async function listOpsNotices(db: Queryable, app?: string): Promise<OpenOpsNotice[]> {
  const { rows } = await db.query<OpenOpsNotice>(
    `select app, id, notice, opened_at as "openedAt" from porchlight.ops_notices
     where ($1::text is null or app in ($1, $2)) and dismissed_at is null and ${IS_OPEN}
     order by opened_at, topic limit 1000`,
    [app ?? null, ALL_APPS],
  );
  return rows;
}

/** Hides a notice. It stays open, so it is not told again until it has ended and come back. */
export async function dismissOpsNotice(db: Queryable, app: string, topic: string): Promise<void> {
  await db.query(
    'update porchlight.ops_notices set dismissed_at = now() where app in ($1, $2) and topic = $3',
    [app, ALL_APPS, topic],
  );
}

/** The apps for which this topic is open, dismissed or not. */
export async function listOpenTopic(db: Queryable, topic: string): Promise<string[]> {
  const { rows } = await db.query<{ app: string }>(
    `select app from porchlight.ops_notices where topic = $1 and ${IS_OPEN}`,
    [topic],
  );
  return rows.map(({ app }) => app);
}
