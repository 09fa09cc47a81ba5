import { LRUCache } from 'lru-cache';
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
import { parseProfile } from './profiles.js';

interface Facts extends JudgeContext {
  account: AccountKey | undefined;
  profile: Profile | undefined;
}

interface FactsRow {
  account: AccountKey | null;
  profile: string | null;
  sources: Record<string, string> | null;
  version: string | null;
  view: string | null;
  mode: JudgeContext['attackMode'] | null;
}

// The site's view is by far the largest of the facts, and changes only once a batch.
const caches = new WeakMap<Queryable, LRUCache<string, { version: string; view: SiteView | undefined }>>();

/** All that a verdict needs, in one round trip, because a login is waiting. A name is followed to its account. */
export async function readAssessmentFacts(
  db: Queryable,
  app: string,
  { account, network, timeMs }: EnrichedEvent,
): Promise<Facts> {
  const [source, prefix] = sourceKeysOfNetwork(network);
  const cache = caches.get(db) ?? new LRUCache({ max: 100 });
  caches.set(db, cache);
  let site = cache.get(app);
  const { rows } = await db.query<FactsRow>({
    name: 'assess',
    text: `select found.account, accounts.profile, sites.attack_mode as mode, sites.xmin::text as version,
             case when sites.xmin::text <> $5 then sites.view end as view,
             (select json_object_agg(source, state) from porchlight.sources
              where app = $1 and source in ($3, $4)) as sources
           from (select coalesce(
             (select account from porchlight.names where app = $1 and name = $2 and not retired), $2) as account) found
           left join porchlight.accounts on accounts.app = $1 and accounts.account = found.account
           left join porchlight.sites on sites.app = $1`,
    values: [app, account, source, prefix, site?.version ?? ''],
  });
  const [row] = rows;
  if (row?.version !== site?.version) {
    site = { version: row?.version ?? '', view: row?.view ? (JSON.parse(row.view) as SiteView) : undefined };
    cache.set(app, site);
  }
  const states = new Map(
    Object.entries(row?.sources ?? {}).map(([key, json]) => [key, parseSourceState(json)]),
  );
  return {
    account: row?.account ?? undefined,
    profile: row?.profile ? parseProfile(row.profile) : undefined,
    source: network && sourceStateOf(states, network, timeMs),
    site: site?.view,
    attackMode: row?.mode ?? 'auto',
  };
}
