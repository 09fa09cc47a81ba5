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

/** The client behind one of an account's refusals. */
export async function readRefusedClient(
  db: Queryable,
  app: string,
  account: AccountKey,
  id: string,
): Promise<RefusedClient | undefined> {
  const { rows } = await db.query<{ client: RefusedClient }>(
    `select client::json from porchlight.events
     where app = $1 and account = $2 and id = $3 and client is not null limit 1`,
    [app, account, id],
  );
  return rows[0]?.client;
}
