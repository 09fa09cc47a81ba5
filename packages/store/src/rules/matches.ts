import type { Queryable } from '../database.js';

export interface RuleMatches {
  matches: number;
  lastAt: Date;
}

/** `names` has a rule's name once for each of its matches. */
export async function countRuleMatches(tx: Queryable, app: string, names: readonly string[]): Promise<void> {
  if (names.length === 0) return;
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  await tx.query(
    `insert into porchlight.rule_matches (app, rule, matches) select $1, * from unnest($2::text[], $3::bigint[])
     on conflict (app, rule, day, writer)
     do update set matches = rule_matches.matches + excluded.matches, last_at = now()`,
    [app, [...counts.keys()], [...counts.values()]],
  );
}

/** By the rule's name, within the retention of logins. */
export async function readRuleMatches(db: Queryable, app: string): Promise<Map<string, RuleMatches>> {
  const { rows } = await db.query<RuleMatches & { rule: string }>(
    `select rule, sum(matches)::float8 as matches, max(last_at) as "lastAt"
     from porchlight.rule_matches where app = $1 group by rule`,
    [app],
  );
  return new Map(rows.map(({ rule, ...matches }) => [rule, matches]));
}
