import type { Judgement } from '#detection';
import type { AccountKey } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import { activityOf, type NewActivity, type RefusedClient } from './activity.js';
import type { Queryable } from './database.js';

/** An attempt that `assess` did not allow. */
export function refusalOf(event: EnrichedEvent, judgement: Omit<Judgement, 'notices'>): NewActivity {
  const { account, device, network, place, cookie } = event;
  const client = account && { device, network, place, cookie };
  return { ...activityOf(event, judgement), type: 'refusal', client };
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
