import type { Incident } from '#detection';
import type { Queryable } from '../database.js';
import { GUESSED_USERS } from '../guessed.js';

export interface AnnouncedIncident {
  incident: Incident;
  guessed: string[];
}

/**
 * Incidents that a channel was given and that are still open, or closed within `closedForMs`.
 * Going by the deliveries leaves out imported history, which was never announced.
 */
export async function listAnnouncedIncidents(
  db: Queryable,
  channel: string,
  closedForMs: number,
  limit: number,
): Promise<AnnouncedIncident[]> {
  const { rows } = await db.query<AnnouncedIncident>(
    `select detail as incident, ${GUESSED_USERS} from porchlight.incidents
     where (closed_at is null or closed_at > now() - $2 * interval '1 ms')
       and exists (select from porchlight.deliveries
                   where app = incidents.app and account is null and channel = $1 and order_key = incidents.id)
     order by closed_at desc nulls first limit $3`,
    [channel, closedForMs, limit],
  );
  return rows;
}
