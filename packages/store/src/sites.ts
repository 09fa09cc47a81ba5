import {
  isAttackModeActive,
  type JudgeContext,
  parseSiteState,
  type SiteState,
  type SiteView,
} from '#detection';
import type { Queryable } from './database.js';

export type AttackMode = JudgeContext['attackMode'];

/** What verdicts need to know of the app as a whole. */
export async function readSiteContext(
  db: Queryable,
  app: string,
): Promise<Pick<JudgeContext, 'site' | 'attackMode'>> {
  const { rows } = await db.query<{ view: string | null; mode: AttackMode }>(
    'select view, attack_mode as mode from porchlight.sites where app = $1',
    [app],
  );
  const { view = null, mode = 'auto' } = rows[0] ?? {};
  return { site: view === null ? undefined : (JSON.parse(view) as SiteView), attackMode: mode };
}

export async function readAttackMode(
  db: Queryable,
  app: string,
): Promise<{ mode: AttackMode; active: boolean }> {
  const { site, attackMode } = await readSiteContext(db, app);
  return { mode: attackMode, active: isAttackModeActive(attackMode, site) };
}

export async function setAttackMode(db: Queryable, app: string, mode: AttackMode): Promise<void> {
  await db.query(
    `insert into porchlight.sites (app, attack_mode) values ($1, $2)
     on conflict (app) do update set attack_mode = excluded.attack_mode`,
    [app, mode],
  );
}

const APP_LOCK = `hashtext('porchlight.site'), hashtext($1)`;

/** Locks the site's row until the commit, and returns its state as it is stored. */
export async function lockSiteRow(tx: Queryable, app: string): Promise<string | undefined> {
  const { rows } = await tx.query<{ state: string | null }>(
    `insert into porchlight.sites (app) values ($1)
     on conflict (app) do update set observed_at = sites.observed_at returning state`,
    [app],
  );
  return rows[0]?.state ?? undefined;
}

/** Keeps everyone else from an app's site, sources and incidents. It is taken before any account's lock. */
export async function lockSite(tx: Queryable, app: string): Promise<SiteState | undefined> {
  await tx.query(`select pg_advisory_xact_lock(${APP_LOCK})`, [app]);
  const state = await lockSiteRow(tx, app);
  return state === undefined ? undefined : parseSiteState(state);
}

/**
 * Runs `work` on the site's stored state, beside others who do the same, but never beside `lockSite`.
 * If it returns null, its writes are undone and its locks released.
 */
export async function shareSite<Result>(
  tx: Queryable,
  app: string,
  work: (state: string) => Promise<Result | null>,
): Promise<Result | null> {
  const [, , { rows }] = await Promise.all([
    tx.query('savepoint shared_site'),
    tx.query(`select pg_advisory_xact_lock_shared(${APP_LOCK})`, [app]),
    tx.query<{ state: string | null }>('select state from porchlight.sites where app = $1', [app]),
  ]);
  const state = rows[0]?.state;
  const result = state ? await work(state) : null;
  if (result === null) await tx.query('rollback to savepoint shared_site');
  return result;
}

export async function saveSite(
  tx: Queryable,
  app: string,
  site: { state: SiteState; view: SiteView; hasOpenIncident: boolean; observed: boolean },
): Promise<void> {
  await tx.query(
    `update porchlight.sites
     set state = $2, view = $3, has_open_incident = $4,
         observed_at = case when $5 then clock_timestamp() else observed_at end
     where app = $1`,
    [app, JSON.stringify(site.state), JSON.stringify(site.view), site.hasOpenIncident, site.observed],
  );
}

/** Apps with an open incident and no login for `idleMs`. */
export async function listIdleAttackedApps(db: Queryable, idleMs: number): Promise<string[]> {
  const { rows } = await db.query<{ app: string }>(
    `select app from porchlight.sites where has_open_incident and observed_at < now() - $1 * interval '1 ms'`,
    [idleMs],
  );
  return rows.map(({ app }) => app);
}
