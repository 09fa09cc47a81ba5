import type { RulesDocument } from '#rules';
import type { Queryable } from '../database.js';

const VERSIONS_KEPT = 100;

export interface RuleVersion {
  version: number;
  savedAt: Date;
  savedBy: string;
  summary: string;
}

export interface StoredRules {
  /** 0 until rules are first saved. */
  version: number;
  document: RulesDocument;
}

/** A text that changes whenever an app's rules do. Reading it costs the same however large they are. */
export async function readRuleStamps(
  db: Queryable,
  app: string,
): Promise<{ rules: string | null; lists: string | null }> {
  const { rows } = await db.query<{ rules: string | null; lists: string | null }>(
    `select (select version || '.' || erasures from porchlight.rule_versions
             where app = $1 order by version desc limit 1) as rules,
            (select string_agg(name || changed_at, ' ' order by name) from porchlight.followed_lists) as lists`,
    [app],
  );
  return rows[0] ?? { rules: null, lists: null };
}

/** That version, or else the one in force. */
export async function readRules(
  db: Queryable,
  app: string,
  version?: number,
): Promise<StoredRules | undefined> {
  const { rows } = await db.query<StoredRules>(
    `select version, document from porchlight.rule_versions
     where app = $1 and ($2::bigint is null or version = $2) order by version desc limit 1`,
    [app, version],
  );
  return rows[0];
}

/** Whoever changes an app's rules holds this lock. */
export async function lockRules(tx: Queryable, app: string): Promise<void> {
  await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.rules'), hashtext($1))`, [app]);
}

export async function addRuleVersion(
  tx: Queryable,
  app: string,
  given: StoredRules & Omit<RuleVersion, 'savedAt'> & { userLists: string[] },
): Promise<void> {
  const { version, document, userLists, savedBy, summary } = given;
  await tx.query(
    `insert into porchlight.rule_versions (app, version, document, user_lists, saved_by, summary)
     values ($1, $2, $3, $4, $5, $6)`,
    [app, version, JSON.stringify(document), userLists, savedBy, summary],
  );
  await tx.query('delete from porchlight.rule_versions where app = $1 and version <= $2', [
    app,
    version - VERSIONS_KEPT,
  ]);
}

/** Newest first. */
export async function listRuleVersions(db: Queryable, app: string): Promise<RuleVersion[]> {
  const { rows } = await db.query<RuleVersion>(
    `select version, saved_at as "savedAt", saved_by as "savedBy", summary
     from porchlight.rule_versions where app = $1 order by version desc`,
    [app],
  );
  return rows;
}

/** Takes users out of every version of each list in which a rule looks up, or once looked up, `user`. */
export async function eraseUsersFromLists(tx: Queryable, app: string, users: string[]): Promise<void> {
  await lockRules(tx, app);
  const { rows } = await tx.query<{ list: string }>(
    'select distinct unnest(user_lists) as list from porchlight.rule_versions where app = $1',
    [app],
  );
  // An id may be stored as a number.
  const spellings = users.flatMap((user) => [
    JSON.stringify(user),
    ...(/^(0|[1-9]\d*)$/.test(user) ? [user] : []),
  ]);
  for (const { list } of rows) {
    await tx.query(
      `update porchlight.rule_versions
       set erasures = erasures + 1, document = jsonb_set(document, $2, (
         select coalesce(jsonb_agg(entry order by place), '[]')
         from jsonb_array_elements(document #> $2) with ordinality as entries(entry, place)
         where entry <> all($3::jsonb[])))
       where app = $1 and document #> $2 @> any($3::jsonb[])`,
      [app, ['lists', list], spellings],
    );
  }
}
