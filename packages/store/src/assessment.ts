import {
  type JudgeContext,
  parseSourceState,
  type Profile,
  type SiteView,
  sourceKeysOfNetwork,
  sourceStateOf,
} from '#detection';
import type { AccountKey } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { Queryable } from './database.js';

interface Facts extends JudgeContext {
  account: AccountKey | undefined;
  profile: Profile | undefined;
}

interface FactsRow {
  account: AccountKey | null;
  profile: Profile | null;
  sources: Record<string, string> | null;
  site: SiteView | null;
  mode: JudgeContext['attackMode'] | null;
}

/** All that a verdict needs, in one round trip, because a login is waiting. A name is followed to its account. */
export async function readAssessmentFacts(
  db: Queryable,
  app: string,
  { account, network, timeMs }: EnrichedEvent,
): Promise<Facts> {
  const [source, prefix] = sourceKeysOfNetwork(network);
  const { rows } = await db.query<FactsRow>({
    name: 'assess',
    text: `select found.account, accounts.profile::json, sites.view::json as site, sites.attack_mode as mode,
             (select json_object_agg(source, state) from porchlight.sources
              where app = $1 and source in ($3, $4)) as sources
           from (select coalesce((select account from porchlight.names where app = $1 and name = $2), $2) as account) found
           left join porchlight.accounts on accounts.app = $1 and accounts.account = found.account
           left join porchlight.sites on sites.app = $1`,
    values: [app, account, source, prefix],
  });
  const [row] = rows;
  const states = new Map(
    Object.entries(row?.sources ?? {}).map(([key, json]) => [key, parseSourceState(json)]),
  );
  return {
    account: row?.account ?? undefined,
    profile: row?.profile ?? undefined,
    source: network && sourceStateOf(states, network, timeMs),
    site: row?.site ?? undefined,
    attackMode: row?.mode ?? 'auto',
  };
}
