import type { Assessment } from '#detection';
import type { AccountKey } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { activityOf, addActivity, type RefusedClient } from './activity.js';
import type { Queryable, Transaction } from './database.js';
import { countRuleMatches } from './rules/matches.js';

/** Keeps an attempt that `assess` did not allow. */
export async function addRefusal(
  tx: Transaction,
  event: EnrichedEvent,
  assessment: Assessment,
): Promise<void> {
  const { app, account, device, network, place, cookie } = event;
  const client = account && { device, network, place, cookie };
  await addActivity(tx, app, [{ ...activityOf(event, assessment), type: 'refusal', client }]);
  await countRuleMatches(tx, app, assessment.ruling?.matched ?? []);
}

export interface Attempt {
  ip: string;
  cookie: string | null;
  /** A success has a device on its account, and a refusal has its client. */
  deviceId: string | null;
  client: RefusedClient | null;
}

/** One of an account's logins or refusals. */
export async function readAttempt(
  db: Queryable,
  app: string,
  account: AccountKey,
  id: string,
): Promise<Attempt | undefined> {
  const { rows } = await db.query<Attempt>(
    `select ip, cookie, device_id as "deviceId", client::json from porchlight.events
     where app = $1 and account = $2 and id = $3 and type in ('login', 'refusal') limit 1`,
    [app, account, id],
  );
  return rows[0];
}
