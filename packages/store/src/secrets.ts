import type { Queryable } from './database.js';

/** Keeps `candidate` unless a value is kept already, so replicas that start together agree. */
export async function keepSecret(db: Queryable, name: string, candidate: string): Promise<string> {
  const { rows } = await db.query<{ value: string }>(
    `insert into porchlight.secrets (name, value) values ($1, $2)
     on conflict (name) do update set value = secrets.value returning value`,
    [name, candidate],
  );
  return rows[0]?.value ?? candidate;
}

export async function readSecret(db: Queryable, name: string): Promise<string | undefined> {
  const { rows } = await db.query<{ value: string }>('select value from porchlight.secrets where name = $1', [
    name,
  ]);
  return rows[0]?.value;
}

export async function replaceSecret(db: Queryable, name: string, value: string): Promise<void> {
  await db.query('update porchlight.secrets set value = $2 where name = $1', [name, value]);
}

export async function deleteSecrets(db: Queryable, namePrefix: string): Promise<void> {
  await db.query('delete from porchlight.secrets where starts_with(name, $1)', [namePrefix]);
}
