import type { Queryable } from '../database.js';

export interface ZoneHold {
  /** `raising` is written before the request, whose outcome a crash may hide. */
  state: 'idle' | 'raising' | 'raised' | 'left_alone';
  earlierLevel: string | null;
  raisedAt: Date | null;
}

const COLUMNS = 'state, earlier_level as "earlierLevel", raised_at as "raisedAt"';

export async function readZoneHold(
  db: Queryable,
  zone: string,
): Promise<(ZoneHold & { lastError: string | null }) | undefined> {
  const { rows } = await db.query<ZoneHold & { lastError: string | null }>(
    `select ${COLUMNS}, last_error as "lastError" from porchlight.cloudflare_zones where zone = $1`,
    [zone],
  );
  return rows[0];
}

/** Gives the zone to one replica for `leaseMs`; the others get nothing. */
export async function leaseZone(db: Queryable, zone: string, leaseMs: number): Promise<ZoneHold | undefined> {
  const { rows } = await db.query<ZoneHold>(
    `insert into porchlight.cloudflare_zones as kept (zone, leased_until) values ($1, now() + $2 * interval '1 ms')
     on conflict (zone) do update set leased_until = excluded.leased_until
     where kept.leased_until is null or kept.leased_until < now() returning ${COLUMNS}`,
    [zone, leaseMs],
  );
  return rows[0];
}

export async function saveZoneHold(db: Queryable, zone: string, hold: ZoneHold): Promise<void> {
  await db.query(
    'update porchlight.cloudflare_zones set state = $2, earlier_level = $3, raised_at = $4 where zone = $1',
    [zone, hold.state, hold.earlierLevel, hold.raisedAt],
  );
}

export async function releaseZone(db: Queryable, zone: string, error?: string): Promise<void> {
  await db.query(
    'update porchlight.cloudflare_zones set leased_until = null, last_error = $2 where zone = $1',
    [zone, error],
  );
}
