import { randomBytes } from 'node:crypto';
import { createLogger } from '#runtime';
import { connectDatabase, type Database, migrate } from '#store';
import { runSql } from './servers/postgres.js';
import { sharedServer } from './servers/shared.js';

export interface TestDatabase {
  url: string;
  db: Database;
  drop(): Promise<void>;
}

/** A database of its own on this run's Postgres, or on the server given. */
export async function createTestDatabase({ migrated = true, serverUrl = '' } = {}): Promise<TestDatabase> {
  serverUrl ||= (await sharedServer('postgres')).url;
  const name = `test_${randomBytes(8).toString('hex')}`;
  await runSql(serverUrl, `create database ${name}`);
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  const db = connectDatabase(url, createLogger('silent'));
  if (migrated) await migrate(db);
  return {
    url,
    db,
    async drop() {
      await db.close();
      await runSql(serverUrl, `drop database ${name} with (force)`);
    },
  };
}

/** The tables that hold a text anywhere, in any case. */
export async function searchTables(db: Database, text: string): Promise<string[]> {
  const { rows } = await db.query<any>(`select tablename from pg_tables where schemaname = 'porchlight'`);
  const holding: string[] = [];
  for (const { tablename } of rows) {
    const found = await db.query(`select from porchlight.${tablename} t where t::text ilike $1`, [
      `%${text}%`,
    ]);
    if (found.rowCount) holding.push(tablename);
  }
  return holding;
}
