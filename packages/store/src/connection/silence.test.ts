import { createLogger } from '#runtime';
import { createTestDatabase, type TestDatabase } from '../../../../test/support/postgres.js';
import { startTcpRelay } from '../../../../test/support/tcp-relay.js';
import { until } from '../../../../test/support/until.js';
import { connectDatabase, type Database } from '../database.js';
import { isDatabaseUnavailable } from '../errors.js';

const TIMEOUT_MS = 500;

let server: TestDatabase;
let relay: Awaited<ReturnType<typeof startTcpRelay>>;
let db: Database;

function connect(timeoutMs: number) {
  const url = Object.assign(new URL(server.url), { port: relay.port }).href;
  return connectDatabase(url, createLogger('silent'), { timeoutMs });
}

beforeAll(async () => {
  server = await createTestDatabase({ migrated: false });
  await server.db.query('create table notes (note text)');
});
afterAll(() => server.drop());
beforeEach(async () => {
  relay = await startTcpRelay(Number(new URL(server.url).port));
  db = connect(TIMEOUT_MS);
});
afterEach(async () => {
  await db.close();
  await relay.stop();
});

test('a silent connection fails as an outage, and takes the idle ones with it', async () => {
  await Promise.all([1, 2, 3].map(() => db.query('select pg_sleep(0.05)')));
  relay.silence();
  const error = await db.transaction((tx) => tx.query('select 1')).catch((failure) => failure);
  expect(error.message).toBe('the connection to Postgres has been silent for 0.5 s');
  expect(isDatabaseUnavailable(error)).toBe(true);
  expect((await db.query('select 1 as one')).rows).toEqual([{ one: 1 }]);
});

test('a slow statement is left to finish', async () => {
  await db.close();
  db = connect(2000);
  expect((await db.query('select 1 as one from pg_sleep(3)')).rows).toEqual([{ one: 1 }]);
});

test('a connection that is lost in a COPY does not keep its locks', async () => {
  const lock = 'select pg_advisory_xact_lock(1)';
  relay.silenceAt('lost row');
  const copying = db.transaction(async (tx) => {
    await tx.query(lock);
    await tx.copy('notes', 'lost row\n');
  });
  await expect(copying).rejects.toThrow('silent');
  await until(() => db.transaction((tx) => tx.query(lock)));
  expect((await server.db.query('select from notes')).rowCount).toBe(0);
});

test('notifications come again after their connection went silent', async () => {
  let wakes = 0;
  db.listen('news', () => wakes++);
  await until(() => wakes > 0);
  relay.silence();
  const beforeReconnection = wakes;
  await until(() => wakes > beforeReconnection);
  const beforeNotification = wakes;
  await server.db.query('notify news');
  await until(() => wakes > beforeNotification);
});

test('a process never opens more than its pool', async () => {
  const small = connectDatabase(server.url, createLogger('silent'), { poolSize: 2 });
  const asked = Array.from({ length: 8 }, () => small.query<any>('select pg_backend_pid() as pid'));
  const pids = (await Promise.all(asked)).map(({ rows }) => rows[0].pid);
  await small.close();
  expect(new Set(pids).size).toBe(2);
});
