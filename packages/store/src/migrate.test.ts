import { createLogger } from '#runtime';
import { createTestDatabase } from '../../../test/support/postgres.js';
import { connectDatabase } from './database.js';
import { migrate } from './migrate.js';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
beforeAll(async () => {
  database = await createTestDatabase({ migrated: false });
});
afterAll(() => database.drop());

test('replicas that start together migrate once', async () => {
  const replicas = [1, 2, 3, 4].map(() => connectDatabase(database.url, createLogger('silent')));
  await Promise.all(replicas.map(migrate)).finally(() => Promise.all(replicas.map((db) => db.close())));
  const { rows } = await database.db.query<any>(
    'select version::int from porchlight.migrations order by run_at, version',
  );
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.map(({ version }) => version)).toEqual(rows.map((_, index) => index + 1));
});

test('a schema newer than the code is refused', async () => {
  await migrate(database.db);
  await database.db.query(`insert into porchlight.migrations (version, name) values (999, 'future')`);
  await expect(migrate(database.db)).rejects.toThrow(/schema version 999.*newer release/);
});
