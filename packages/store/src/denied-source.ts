import type { LoginRef } from '#detection';
import type { AccountKey } from '#events';
import type { NetworkKind } from '#fingerprint';
import type { Queryable } from './database.js';

const SHARED_WITHIN_DAYS = 30;

export interface SourceUse {
  kind: NetworkKind | null;
  asn: number | null;
  owner: string | null;
  /** An account that has never denied a login has signed in from it without standing out. */
  isShared: boolean;
}

/** What the stored logins say of the source that this login came from. */
export async function readSourceUse(
  db: Queryable,
  app: string,
  account: AccountKey,
  login: LoginRef,
  source: string,
): Promise<SourceUse> {
  const { rows } = await db.query<SourceUse>(
    `select network_kind as kind, asn::float8, network_owner as owner, exists (
       select from porchlight.events as other
       where other.ip::inet <<= $5::inet and other.time > now() - $6 * interval '1 day' and other.app = $1
         and other.outcome = 'success' and other.account <> $2 and coalesce(cardinality(other.reasons), 0) = 0
         and not exists (select from porchlight.login_answers
                         where app = $1 and account = other.account and answer = 'denied')
     ) as "isShared"
     from (select) as one left join porchlight.events on app = $1 and account = $2 and time = $3 and id = $4 limit 1`,
    [app, account, new Date(login.timeMs), login.eventId, source, SHARED_WITHIN_DAYS],
  );
  return rows[0] ?? { kind: null, asn: null, owner: null, isShared: true };
}
