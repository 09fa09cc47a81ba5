import { readSettings } from '#runtime';
import { listIncidents, readSources } from '#store';
import {
  address,
  at,
  failure,
  nobody,
  OTHER,
  stuffing,
  TestSite,
  times,
} from '../../../test/support/detection.js';
import { createTestDatabase, type TestDatabase } from '../../../test/support/postgres.js';
import { until } from '../../../test/support/until.js';
import { MIN_SHARED_SIGNALS as SIZE, observeSideBySide } from './observe.js';

const settings = readSettings({});
let database: TestDatabase;
beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

function signalsOf(app: string, events: any[]): any[] {
  const site = new TestSite();
  return events.map((event) => ({ ...site.judge(event).signal, app }));
}

/** Returns the way that it took. */
async function run(signals: any[]): Promise<string> {
  let taken = '';
  const meter = { locked: (_app, way) => (taken = way), undone() {}, committed() {} };
  await database.db.transaction((tx) => observeSideBySide(tx, signals, settings, meter));
  return taken;
}

/** Holds the site's row until every batch has read the same state, and has done all that it can without a lock. */
async function together(...batches: any[][]): Promise<string[]> {
  const { db } = database;
  const { ways } = await db.transaction(async (tx) => {
    await tx.query('select from porchlight.sites for update');
    const ways = Promise.all(batches.map(run));
    const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
    await until(async () => (await db.query(waiting)).rowCount === batches.length);
    return { ways };
  });
  return (await ways).sort();
}

const incidentsOf = async (app: string) =>
  (await listIncidents(database.db, app, { limit: 10 })).items.map(({ incident }) => incident);

async function failuresOf(app: string): Promise<number> {
  const sql = 'select sum(failures)::int from porchlight.traffic_minutes where app = $1';
  return (await database.db.query<any>(sql, [app])).rows[0].sum;
}

const share = (signals: any[], parts: number) =>
  times(parts, (part) => signals.filter((_, index) => index % parts === part));

test('three replicas merge their shares of a flood into one incident', async () => {
  const signals = signalsOf('merged', stuffing(0, 300 + 3 * SIZE, 1));
  expect(await run(signals.slice(0, 300))).toBe('in_turn');
  expect(await together(...share(signals.slice(300), 3))).toEqual(['alone', 'merged', 'merged']);
  expect(await incidentsOf('merged')).toMatchObject([{ attempts: signals.length }]);
  expect(await failuresOf('merged')).toBe(signals.length);
});

test('of two replicas that both open the incident, one does its batch again', async () => {
  const signals = signalsOf('opened', stuffing(0, 1 + 2 * SIZE, 1));
  await run(signals.slice(0, 1));
  expect(await together(...share(signals.slice(1), 2))).toEqual(['alone', 'redone']);
  expect(await incidentsOf('opened')).toMatchObject([{ attempts: signals.length }]);
  expect(await failuresOf('opened')).toBe(signals.length);
  const sources = signals.map(({ source }) => source);
  const states = [...(await readSources(database.db, 'opened', sources)).values()];
  expect(states.map(({ tries }) => tries[0]?.failures)).toEqual(sources.map(() => 1));
});

test.each([
  ['new', 0],
  ['stored', 1],
])('two replicas that write one %s source lose none of its failures', async (app, earlier) => {
  const from = at(address(1, 90), 9);
  const guess = signalsOf(app, [failure(300, nobody('admin'), OTHER, from)]);
  const signals = signalsOf(app, stuffing(0, 300 + 2 * SIZE, 1));
  await run([...signals.slice(0, 300), ...guess.slice(0, earlier)]);
  const batches = share(signals.slice(300), 2).map((batch) => [...guess, ...batch]);
  expect(await together(...batches)).toEqual(['alone', 'redone']);
  const [state] = (await readSources(database.db, app, [from.network.source])).values();
  expect(state?.tries).toMatchObject([{ failures: earlier + 2 }]);
});
