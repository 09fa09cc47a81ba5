import type { Queryable } from '../database.js';
import { IS_NOISE } from '../incidents.js';

export interface AppSummary {
  app: string;
  /** Background noise does not count. */
  hasOpenIncident: boolean;
}

const MAX_APPS = 1000;

/** Those under attack first, then by name. */
export async function listApps(db: Queryable): Promise<AppSummary[]> {
  const { rows } = await db.query<AppSummary>(
    `select app, has_open_incident and exists (
       select from porchlight.incidents where app = sites.app and closed_at is null and not ${IS_NOISE}
     ) as "hasOpenIncident"
     from porchlight.sites order by 2 desc, attack_mode = 'on' desc, app limit $1`,
    [MAX_APPS],
  );
  return rows;
}

/** The only apps whose attack mode can be active. */
export async function listAlarmedApps(db: Queryable): Promise<string[]> {
  const { rows } = await db.query<{ app: string }>(
    `select app from porchlight.sites where has_open_incident or attack_mode = 'on' limit $1`,
    [MAX_APPS],
  );
  return rows.map(({ app }) => app);
}
