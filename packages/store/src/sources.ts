import { parseSourceState, type SourceState, stringifySourceState } from '#detection';
import { packed, unpacked } from './copy.js';
import type { Queryable } from './database.js';
import { isConflict } from './errors.js';

async function select(
  db: Queryable,
  condition: string,
  values: unknown[],
): Promise<Map<string, SourceState>> {
  const { rows } = await db.query<{ source: string; state: string }>(
    `select source, state from porchlight.sources where app = $1 and ${condition}`,
    values,
  );
  return new Map(rows.map(({ source, state }) => [source, parseSourceState(state)]));
}

export const readSources = (
  db: Queryable,
  app: string,
  sources: string[],
): Promise<Map<string, SourceState>> => select(db, `source = any(${unpacked('$2')})`, [app, packed(sources)]);

/** The sources whose state holds any of these strings. It reads them all, so it is only for erasing. */
export const findSourcesMentioning = (
  db: Queryable,
  app: string,
  texts: string[],
): Promise<Map<string, SourceState>> =>
  select(db, 'exists (select from unnest($2::text[]) as text where strpos(state, text) > 0)', [
    app,
    texts.map((text) => JSON.stringify(text)),
  ]);

const HOSTILE_UNTIL = 'to_timestamp(nullif(hostile_ms, 0) / 1000)';
// States expire in event time. The extra hour keeps those of a backlog until it has been worked off.
const EXPIRES_AT = `greatest(to_timestamp(greatest(expires_ms, hostile_ms) / 1000), now() + interval '1 hour')`;
const STATES = `${unpacked('$1')}, ${unpacked('$2', 'float8')}, ${unpacked('$3', 'float8')}`;
const INSERT = `insert into porchlight.sources (app, source, state, hostile_until, expires_at)
  select $4, source, state, ${HOSTILE_UNTIL}, ${EXPIRES_AT}
  from unnest(${STATES}, ${unpacked('$5')}) as given(state, hostile_ms, expires_ms, source)`;

const packStates = (states: SourceState[]): string[] => [
  packed(states.map(stringifySourceState)),
  packed(states.map((state) => state.hostileUntilMs ?? 0)),
  packed(states.map((state) => state.expiresAtMs)),
];

/** For whoever holds `lockSite`. */
export async function saveSources(
  tx: Queryable,
  app: string,
  sources: Map<string, SourceState>,
): Promise<void> {
  if (sources.size === 0) return;
  await tx.query(
    `${INSERT} on conflict (app, source) do update
     set state = excluded.state, hostile_until = excluded.hostile_until, expires_at = excluded.expires_at`,
    [...packStates([...sources.values()]), app, packed([...sources.keys()])],
  );
}

export interface SharedSources {
  states: Map<string, SourceState>;
  /** False if another transaction has written one of them since they were read. The caller must then roll back. */
  save(changed: Map<string, SourceState>): Promise<boolean>;
}

/** For use within `shareSite`. A source nearly always has one replica, but a device's logins come from anywhere. */
export async function readSharedSources(tx: Queryable, app: string, keys: string[]): Promise<SharedSources> {
  const { rows } = await tx.query<{ source: string; state: string; address: string; version: string }>(
    `select source, state, ctid as address, xmin as version from porchlight.sources
     where app = $1 and source = any(${unpacked('$2')})`,
    [app, packed(keys)],
  );
  const read = new Map(rows.map((row) => [row.source, row]));

  async function save(changed: Map<string, SourceState>): Promise<boolean> {
    // In one order, so that two replicas with the same keys do not deadlock.
    const sources = [...changed.keys()].sort();
    const old = sources.flatMap((source) => read.get(source) ?? []);
    const added = sources.filter((source) => !read.has(source));
    const statesOf = (some: string[]) => packStates(some.map((source) => changed.get(source) as SourceState));
    if (old.length > 0) {
      // Each failure puts off the end of a block. Left alone for a minute, the row is updated without its indexes.
      const { rowCount } = await tx.query(
        `update porchlight.sources set state = given.state, expires_at = ${EXPIRES_AT},
           hostile_until = case when ${HOSTILE_UNTIL} - hostile_until between '0' and '1 minute'
             then hostile_until else ${HOSTILE_UNTIL} end
         from unnest(${STATES}, ${unpacked('$4', 'tid')}, ${unpacked('$5', 'xid')})
           as given(state, hostile_ms, expires_ms, address, version)
         where ctid = address and xmin = version`,
        [
          ...statesOf(old.map(({ source }) => source)),
          packed(old.map(({ address }) => address)),
          packed(old.map(({ version }) => version)),
        ],
      );
      if (rowCount !== old.length) return false;
    }
    if (added.length > 0) await tx.query(INSERT, [...statesOf(added), app, packed(added)]);
    return true;
  }

  return {
    states: new Map(rows.map(({ source, state }) => [source, parseSourceState(state)])),
    save: (changed) =>
      save(changed).catch((error: unknown) => {
        if (isConflict(error)) return false;
        throw error;
      }),
  };
}

export interface HostileSource {
  /** An IPv4 address, an IPv6 /64, or a rented /24 or /48. */
  source: string;
  until: Date;
}

/** The most recently active first. */
export async function listHostileSources(
  db: Queryable,
  app: string,
  limit: number,
): Promise<HostileSource[]> {
  const { rows } = await db.query<HostileSource>(
    `select source, hostile_until as until from porchlight.sources
     where app = $1 and hostile_until > now() order by hostile_until desc limit $2`,
    [app, limit],
  );
  return rows;
}

/** How many of an incident's sources are on the block list, and how many would be if it had not been marked false. */
export async function countIncidentSources(
  db: Queryable,
  app: string,
  incidentId: string,
): Promise<{ blocked: number; pardoned: number }> {
  const { rows } = await db.query<{ blocked: number; pardoned: number }>(
    `select (count(*) filter (where hostile_until > now()))::int as blocked,
       (count(*) filter (where to_timestamp((state::jsonb->>'pardonedUntilMs')::float8 / 1000) > now()))::int as pardoned
     from porchlight.sources where app = $1 and strpos(state, $2) > 0`,
    [app, `"incidentId":${JSON.stringify(incidentId)}`],
  );
  return rows[0] ?? { blocked: 0, pardoned: 0 };
}

/** Takes an incident's sources off the block list. The time that they had left is kept for `unpardonSources`. */
export async function pardonSources(tx: Queryable, app: string, incidentId: string): Promise<void> {
  await tx.query(
    `update porchlight.sources set hostile_until = null, state = replace(state, '"hostileUntilMs"', '"pardonedUntilMs"')
     where app = $1 and hostile_until is not null and state::jsonb->>'incidentId' = $2`,
    [app, incidentId],
  );
}

export async function unpardonSources(tx: Queryable, app: string, incidentId: string): Promise<void> {
  await tx.query(
    `update porchlight.sources set hostile_until = to_timestamp((state::jsonb->>'pardonedUntilMs')::float8 / 1000),
       state = replace(state, '"pardonedUntilMs"', '"hostileUntilMs"')
     where app = $1 and strpos(state, '"pardonedUntilMs"') > 0 and state::jsonb->>'incidentId' = $2`,
    [app, incidentId],
  );
}
