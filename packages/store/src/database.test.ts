import { createLogger } from '#runtime';
import { createTestDatabase, type TestDatabase } from '../../../test/support/postgres.js';
import { until } from '../../../test/support/until.js';
import { connectDatabase, type Database } from './database.js';

const END_OWN_CONNECTION = 'select pg_terminate_backend(pg_backend_pid())';

let server: TestDatabase;
let db: Database;
let logged: { msg: string; cause: string }[];

beforeAll(async () => {
  server = await createTestDatabase({ migrated: false });
});
afterAll(() => server.drop());
beforeEach(() => {
  logged = [];
  db = connectDatabase(server.url, createLogger('warn', { write: (line) => logged.push(JSON.parse(line)) }));
});
afterEach(() => db.close());

test.each([
  ['in a single statement', () => expect(db.query(END_OWN_CONNECTION)).rejects.toThrow('terminating')],
  [
    'in a transaction',
    () => expect(db.transaction((tx) => tx.query(END_OWN_CONNECTION))).rejects.toThrow('terminating'),
  ],
  [
    'while it is idle',
    async () => {
      const { rows } = await db.query<{ pid: number }>('select pg_backend_pid() as pid');
      await server.db.query('select pg_terminate_backend($1)', [rows[0].pid]);
    },
  ],
])('a connection that is lost %s is logged, and replaced', async (_, loseConnection) => {
  await loseConnection();
  await until(() => logged.length > 0, 5000);
  expect(logged[0]).toMatchObject({ msg: 'lost a database connection', cause: expect.any(String) });
  expect((await db.query('select 1 as one')).rows).toEqual([{ one: 1 }]);
});

test('a statement that merely fails is no lost connection', async () => {
  await expect(db.query('select 1 / 0')).rejects.toThrow('division by zero');
  await db.query('select 1');
  expect(logged).toEqual([]);
});
