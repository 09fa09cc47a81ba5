import type { Queryable } from '../database.js';

export interface AppSummary {
  app: string;
  hasOpenIncident: boolean;
}

const MOST_APPS = 1000;

/** Those under attack first, then by name. */
export async function listApps(db: Queryable): Promise<AppSummary[]> {
  const { rows } = await db.query<AppSummary>(
    `select app, has_open_incident as "hasOpenIncident" from porchlight.sites
     order by has_open_incident desc, attack_mode = 'on' desc, app limit $1`,
    [MOST_APPS],
  );
  return rows;
}

/** The only apps whose attack mode can be active. */
export async function listAlarmedApps(db: Queryable): Promise<string[]> {
  const { rows } = await db.query<{ app: string }>(
    `select app from porchlight.sites where has_open_incident or attack_mode = 'on' limit $1`,
    [MOST_APPS],
  );
  return rows.map(({ app }) => app);
}
