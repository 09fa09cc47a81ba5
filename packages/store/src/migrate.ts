import { join } from 'node:path';
import Postgrator from 'postgrator';
import { OperatorError } from '#runtime';
import type { Database } from './database.js';
import { addEventPartitions } from './partitions.js';

/** Brings the schema up to date in one transaction. Replicas that start together take turns. */
export async function migrate(db: Database): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.query(`select pg_advisory_xact_lock(hashtext('porchlight.migrate'))`);
    // CREATE SCHEMA IF NOT EXISTS needs a right on the database even where the schema exists.
    const schema = await tx.query(`select from pg_namespace where nspname = 'porchlight'`);
    if (schema.rowCount === 0) await tx.query('create schema porchlight');
    await tx.query(`create table if not exists porchlight.migrations (
      version bigint primary key, name text, md5 text, run_at timestamptz)`);
    const migrator = new Postgrator({
      driver: 'pg',
      migrationPattern: join(import.meta.dirname, 'migrations', '*.sql').replaceAll('\\', '/'),
      schemaTable: 'porchlight.migrations',
      newline: 'LF',
      execQuery: (sql) => tx.query(sql),
    });
    const [stored, known] = [await migrator.getDatabaseVersion(), await migrator.getMaxVersion()];
    if (stored > known) {
      throw new OperatorError(
        `the database has schema version ${stored}, but this Porchlight knows only up to ${known}: run a newer release`,
      );
    }
    await migrator.migrate();
  });
  await addEventPartitions(db, Date.now());
}
