import type { Queryable } from './database.js';

export interface TrafficMinute {
  minuteMs: number;
  successes: number;
  failures: number;
}

export async function addTraffic(tx: Queryable, app: string, minutes: TrafficMinute[]): Promise<void> {
  await tx.query(
    `insert into porchlight.traffic_minutes as kept (app, minute, successes, failures)
     select $1, to_timestamp("minuteMs" / 1000), successes, failures
     from json_to_recordset($2) as given("minuteMs" float8, successes integer, failures integer)
     on conflict (app, minute) do update
     set successes = kept.successes + excluded.successes, failures = kept.failures + excluded.failures`,
    [app, JSON.stringify(minutes)],
  );
}
