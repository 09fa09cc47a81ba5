import type { Queryable } from '#store';
import type { Traffic } from './traffic.js';

export interface Expectations {
  traffic: Pick<Traffic, 'acknowledged' | 'unanswered' | 'poison'>;
  /** Each had one intruder, and pressed "No". */
  victims: string[];
  /** How many real attacks were sent. */
  attacks: number;
}

/** Each wanted key must be found once, and nothing else may be found, except once for an optional key. */
export function compare(
  what: string,
  wanted: Iterable<string>,
  found: string[],
  optional = new Set<string>(),
) {
  const counts = new Map([...wanted].map((key) => [key, 0]));
  const strangers = found.filter((key) => !counts.has(key) && !optional.has(key));
  for (const key of found) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [
    ...[...counts]
      .filter(([, count]) => count !== 1)
      .map(([key, count]) => `${what} ${key} exists ${count} times`),
    ...strangers.map((key) => `${what} ${key} should not exist`),
  ];
}

/** Every way in which the database differs from what was acknowledged. */
export async function audit(db: Queryable, { traffic, victims, attacks }: Expectations): Promise<string[]> {
  const column = async (sql: string) =>
    (await db.query<any>(sql)).rows.map((row) => String(Object.values(row)[0]));
  const events = await column(
    `select case when session_id like 'event-%' then session_id else id end from porchlight.events where type = 'login'`,
  );
  const rejections = await column(
    `select regexp_replace(origin, '^(.*:\\d+:\\d+):[^:]*$', '\\1') from porchlight.rejections`,
  );
  const [watched] = await column(
    'select coalesce(sum(successes + failures), 0) from porchlight.traffic_minutes',
  );
  const notices = await column(
    `select substr(account, strpos(account, ':') + 1) from porchlight.deliveries where channel = 'mail'`,
  );
  const incidents = await column(`select detail->>'type' from porchlight.incidents`);
  // An unanswered write may have stored its poison record, at an offset that the sender never learnt.
  const unclaimed = rejections
    .filter((origin) => !traffic.poison.has(origin))
    .slice(0, traffic.unanswered.size);

  return [
    ...compare('event', traffic.acknowledged, events, traffic.unanswered),
    ...compare('rejection', traffic.poison, rejections, new Set(unclaimed)),
    ...compare('notice for', victims, notices),
    ...compare('revocation for', victims, await column('select user_id from porchlight.device_revocations')),
    ...(Number(watched) === events.length
      ? []
      : [`the attack-monitor counted ${watched} of ${events.length} logins`]),
    ...(incidents.length === attacks ? [] : [`${attacks} attacks opened these incidents: ${incidents}`]),
  ];
}
