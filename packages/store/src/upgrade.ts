import { setTimeout as delay } from 'node:timers/promises';
import type { Logger } from '#runtime';
import type { Queryable } from './database.js';

// Longer than an orchestrator gives a process to stop.
const MAX_WAIT_MS = 60_000;
// A running service sends statements more often than this. A pooler's leftover connections send none.
const QUIET_SECONDS = 5;
// Marks the statements of processes that are waiting here too.
const WAITING = '/* waiting to upgrade */';

async function storedVersion(db: Queryable): Promise<number | undefined> {
  const table = await db.query(`${WAITING} select where to_regclass('porchlight.migrations') is not null`);
  if (table.rowCount === 0) return undefined;
  const { rows } = await db.query<{ version: number | null }>(
    `${WAITING} select max(version)::int as version from porchlight.migrations`,
  );
  return rows[0]?.version ?? undefined;
}

async function isInUse(db: Queryable): Promise<boolean> {
  const { rowCount } = await db.query(
    `${WAITING} select from pg_stat_activity
     where datname = current_database() and application_name = current_setting('application_name')
       and not starts_with(query, $1) and (state <> 'idle' or state_change > now() - $2 * interval '1 second')
     limit 1`,
    [WAITING, QUIET_SECONDS],
  );
  return rowCount === 1;
}

/**
 * Lets the processes of an older release finish before the schema changes under them. Kubernetes replaces each
 * service by itself, so the first new pod starts while other services' old ones are still stopping.
 */
export async function waitForOlderRelease(
  db: Queryable,
  version: number,
  log: Logger,
  maxWaitMs = MAX_WAIT_MS,
): Promise<void> {
  const mustWait = async (): Promise<boolean> =>
    ((await storedVersion(db)) ?? version) < version && isInUse(db);
  if (!(await mustWait())) return;
  log.info('waiting for the older release to stop before the upgrade');
  for (const deadlineMs = Date.now() + maxWaitMs; Date.now() < deadlineMs;) {
    await delay(500);
    if (!(await mustWait())) return;
  }
  log.warn(
    'the older release is still running, and must be stopped now: it cannot read what this one writes',
  );
}
