import { createLogger } from '#runtime';
import { addDeliveries } from '#store';
import { createTestDatabase } from '../../../test/support/postgres.js';
import { until } from '../../../test/support/until.js';
import { PermanentRefusal } from './channel.js';
import { startSender } from './sender.js';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
beforeAll(async () => {
  database = await createTestDatabase();
});
afterAll(() => database.drop());

/** Queues the payloads, runs two replicas until none is left, and gives each try and each row. */
async function deliver(
  name: string,
  payloads: string[],
  send: (payload: string, attempts: number) => void,
  orderKey?: string,
) {
  const { db } = database;
  await addDeliveries(
    db,
    payloads.map((payload) => ({ channel: name, app: 'a', summary: '', payload, orderKey })),
  );
  const tries: string[] = [];
  const channel = {
    name,
    concurrency: 4,
    plan: () => [],
    send: async ({ payload, attempts }) => (tries.push(payload), send(payload, attempts)),
  };
  const replicas = [1, 2].map(() => startSender(channel, db, createLogger('silent'), () => undefined));
  const read = async () =>
    (
      await db.query<any>(
        'select status, last_error from porchlight.deliveries where channel = $1 order by seq',
        [name],
      )
    ).rows;
  await until(async () => (await read()).every(({ status }) => status !== 'queued'));
  await Promise.all(replicas.map((replica) => replica.stop()));
  return { tries, rows: await read() };
}

test('two replicas send each delivery once', async () => {
  const payloads = Array.from({ length: 100 }, (_, index) => `m${index}`);
  expect((await deliver('many', payloads, () => undefined)).tries.sort()).toEqual(payloads.sort());
});

test('a failure is tried again, and holds back what must follow it', async () => {
  const failOnce = (payload: string, attempts: number) => {
    if (payload === 'opened' && attempts === 1) throw new Error('busy');
  };
  expect((await deliver('ordered', ['opened', 'closed'], failOnce, 'incident')).tries).toEqual([
    'opened',
    'opened',
    'closed',
  ]);
});

test('a permanent refusal is kept with its cause, whatever bytes that holds', async () => {
  const refuse = () => {
    throw new PermanentRefusal('550 no\u0000such user');
  };
  expect(await deliver('refused', ['mail'], refuse)).toEqual({
    tries: ['mail'],
    rows: [{ status: 'refused', last_error: '550 no such user' }],
  });
});
