import type { Queryable } from './database.js';

export interface ApiKey {
  id: string;
  hash: string;
  label: string | null;
  /** Null for every app. */
  app: string | null;
  publishOnly: boolean;
}

export async function addApiKey(db: Queryable, key: ApiKey): Promise<void> {
  await db.query(
    'insert into porchlight.api_keys (id, hash, label, app, publish_only) values ($1, $2, $3, $4, $5)',
    [key.id, key.hash, key.label, key.app, key.publishOnly],
  );
}

export async function listApiKeys(db: Queryable): Promise<(ApiKey & { createdAt: Date })[]> {
  const { rows } = await db.query<ApiKey & { createdAt: Date }>(
    `select id, hash, label, app, publish_only as "publishOnly", created_at as "createdAt"
     from porchlight.api_keys order by created_at`,
  );
  return rows;
}

export async function removeApiKey(db: Queryable, id: string): Promise<boolean> {
  const { rowCount } = await db.query('delete from porchlight.api_keys where id = $1', [id]);
  return rowCount === 1;
}
