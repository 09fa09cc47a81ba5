import { createTestDatabase } from '../../../test/support/postgres.js';
import { isolateFaults } from './isolate.js';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
beforeAll(async () => {
  database = await createTestDatabase({ migrated: false });
  await database.db.query('create table numbers (value int)');
});
afterAll(() => database.drop());

const store = (table: string, values: string[]) =>
  database.db.transaction((tx) =>
    isolateFaults(tx, values, async (some) => {
      for (const value of some) await tx.query(`insert into ${table} values ($1)`, [value]);
      return some;
    }),
  );

test('an item that Postgres refuses is set aside, and the others are stored once, in order', async () => {
  const { results, faults } = await store('numbers', ['1', '2', 'three', '4', '5', 'six', '7']);
  expect(results).toEqual(['1', '2', '4', '5', '7']);
  expect(faults.map(({ item }) => item)).toEqual(['three', 'six']);
  expect((await database.db.query<any>('select value from numbers')).rows.map(({ value }) => value)).toEqual([
    1, 2, 4, 5, 7,
  ]);
});

test('a fault that is not in the items rejects none of them', async () => {
  await expect(store('missing', ['1', '2'])).rejects.toThrow('does not exist');
});

test.each([new TypeError('x'), new SyntaxError('x'), new Error('x')])(
  'a %p in our own code is isolated',
  async (error) => {
    const work = async (some: number[]) => (some.includes(2) ? Promise.reject(error) : some);
    expect(await database.db.transaction((tx) => isolateFaults(tx, [1, 2, 3], work))).toEqual({
      results: [1, 3],
      faults: [{ item: 2, error }],
    });
  },
);

test('faulty SQL that only one item reaches is isolated', async () => {
  const { results } = await database.db.transaction((tx) =>
    isolateFaults(tx, ['value', 'typo'], async (columns) => {
      await tx.query(`select ${columns.join()} from numbers`);
      return columns;
    }),
  );
  expect(results).toEqual(['value']);
});
