import type { JudgeContext, Profile, SiteView, SourceState } from '#detection';
import type { AccountKey } from '#events';
import type { Queryable } from './database.js';

interface Facts extends JudgeContext {
  account: AccountKey | undefined;
  profile: Profile | undefined;
}

interface FactsRow {
  account: AccountKey | null;
  profile: Profile | null;
  source: SourceState | null;
  site: SiteView | null;
  mode: JudgeContext['attackMode'] | null;
}

/** All that a verdict needs, in one round trip, because a login is waiting. A name is followed to its account. */
export async function readAssessmentFacts(
  db: Queryable,
  app: string,
  account: AccountKey | undefined,
  source: string | undefined,
): Promise<Facts> {
  const { rows } = await db.query<FactsRow>({
    name: 'assess',
    text: `select found.account, accounts.profile::json, sources.state::json as source, sites.view::json as site,
             sites.attack_mode as mode
           from (select coalesce((select account from porchlight.names where app = $1 and name = $2), $2) as account) found
           left join porchlight.accounts on accounts.app = $1 and accounts.account = found.account
           left join porchlight.sources on sources.app = $1 and sources.source = $3
           left join porchlight.sites on sites.app = $1`,
    values: [app, account, source],
  });
  const [row] = rows;
  return {
    account: row?.account ?? undefined,
    profile: row?.profile ?? undefined,
    source: row?.source ?? undefined,
    site: row?.site ?? undefined,
    attackMode: row?.mode ?? 'auto',
  };
}
