import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Postgrator from 'postgrator';
import { type Logger, OperatorError } from '#runtime';
import type { Database } from './database.js';
import { addEventPartitions } from './partitions.js';
import { waitForOlderRelease } from './upgrade.js';

const FOLDER = join(import.meta.dirname, 'migrations');

/**
 * Brings the schema up to date in one transaction. Replicas that start together take turns.
 * With a `log`, it first gives the processes of an older release time to stop.
 */
export async function migrate(db: Database, log?: Logger): Promise<void> {
  const known = Math.max(...readdirSync(FOLDER).map((file) => parseInt(file, 10) || 0));
  if (log) await waitForOlderRelease(db, known, log);
  await db.transaction(async (tx) => {
    await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.migrate'))`);
    // CREATE SCHEMA IF NOT EXISTS needs a right on the database even where the schema exists.
    const schema = await tx.query(`select from pg_namespace where nspname = 'porchlight'`);
    if (schema.rowCount === 0) await tx.query('create schema porchlight');
    await tx.query(`create table if not exists porchlight.migrations (
      version bigint primary key, name text, md5 text, run_at timestamptz)`);
    const migrator = new Postgrator({
      driver: 'pg',
      migrationPattern: join(FOLDER, '*.sql').replaceAll('\\', '/'),
      schemaTable: 'porchlight.migrations',
      newline: 'LF',
      execQuery: (sql) => tx.query(sql),
    });
    const stored = await migrator.getDatabaseVersion();
    if (stored > known) {
      throw new OperatorError(
        `the database has schema version ${stored}, but this Porchlight knows only up to ${known}: run a newer release`,
      );
    }
    await migrator.migrate();
  });
  await addEventPartitions(db, Date.now());
}
