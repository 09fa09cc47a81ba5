import { createTestDatabase } from '../../../test/support/postgres.js';
import { addEventPartitions } from './partitions.js';
import { sweep } from './sweep.js';

const DAY_MS = 86_400_000;
const retention = { loginDays: 90, revocationDays: 400 };

let database: Awaited<ReturnType<typeof createTestDatabase>>;
beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

const column = async (sql: string) =>
  (await database.db.query<any>(sql)).rows.map((row) => Object.values(row)[0]);

test('old logins go with their whole partition, and none goes early', async () => {
  for (const days of [92, 90, 0]) {
    const at = new Date(Date.now() - days * DAY_MS + (days === 90 ? 60_000 : 0));
    await addEventPartitions(database.db, at.getTime());
    await database.db.query(
      `insert into porchlight.events (received_at, time, app, id, type) values ($1, $1, 'a', $2, 'login')`,
      [at, `${days} days`],
    );
  }
  const [oldest] = await column(
    `select tableoid::regclass::text from porchlight.events where id = '92 days'`,
  );
  await sweep(database.db, retention);
  expect(await column('select id from porchlight.events order by id')).toEqual(['0 days', '90 days']);
  expect(await column(`select to_regclass('${oldest}')`)).toEqual([null]);
});

test('accounts, their names and revocations have their own retention', async () => {
  await database.db.query(`
    insert into porchlight.accounts values ('a', 'id:gone', '{}', now() - interval '1 s'), ('a', 'id:kept', '{}', now() + interval '1 day');
    insert into porchlight.names values
      ('a', 'name:gone', 'id:gone', now() - interval '500 days'),
      ('a', 'name:kept', 'id:kept', now() - interval '500 days'),
      ('a', 'name:just-saved', 'id:on-its-way', now());
    insert into porchlight.device_revocations (app, account, user_id, session_ids, revoked_by, password_reset_required, revoked_at)
      select 'a', 'id:x', days, '{}', 'user', true, now() - days * interval '1 day' from unnest(array[399, 401]) days;
    insert into porchlight.event_ids select 'a', n, now() - interval '1 s' from generate_series(1, 10001) n`);
  await sweep(database.db, retention);
  expect(await column('select account from porchlight.accounts')).toEqual(['id:kept']);
  expect(await column('select name from porchlight.names order by 1')).toEqual([
    'name:just-saved',
    'name:kept',
  ]);
  expect(await column('select user_id from porchlight.device_revocations')).toEqual(['399']);
  expect(await column('select id from porchlight.event_ids')).toEqual([]);
});

test('an account that was used since the last look stays, and takes its name along when it does expire', async () => {
  await database.db.query(`
    insert into porchlight.accounts (app, account, profile, expires_at) values ('b', 'id:used', '{}', now() + interval '9 days');
    insert into porchlight.names values ('b', 'name:used', 'id:used', now() - interval '500 days')`);
  await sweep(database.db, retention);
  const left = `select check_at > now() + interval '8 days' from porchlight.accounts where app = 'b'
    union all select check_at > now() + interval '8 days' from porchlight.names where app = 'b'`;
  expect(await column(left)).toEqual([true, true]);
  await database.db.query(
    `update porchlight.accounts set expires_at = now(), check_at = now() where app = 'b'`,
  );
  await sweep(database.db, retention);
  expect(await column(left)).toEqual([]);
});

test('every statement finds its rows through an index', async () => {
  const plans: string[] = [];
  await database.db.transaction(async (tx) => {
    // On empty tables Postgres would rightly scan. With this it does so only where no index serves.
    await tx.query('set local enable_seqscan = off');
    const explaining: any = {
      async query(sql, values) {
        if (!values) return { rows: [] };
        plans.push(JSON.stringify((await tx.query(`explain ${sql}`, values)).rows));
        return { rows: [] };
      },
    };
    await sweep(explaining, retention);
  });
  expect(plans.length).toBeGreaterThan(15);
  expect(
    plans.filter((plan) => plan.includes('Seq Scan') || !/Index Cond: \(+\\?"?\w+\\?"? < /.test(plan)),
  ).toEqual([]);
});
