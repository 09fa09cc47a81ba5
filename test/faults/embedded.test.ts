import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Porchlight } from '../support/porchlight.js';
import { createScratchFolder } from '../support/servers/scratch.js';
import { until } from '../support/until.js';
import { audit } from './audit.js';
import { Drill, PATIENCE_MS } from './drill.js';

const drill = new Drill();
const folder = createScratchFolder('node', 'QUIT');
const pidFile = join(folder.path, 'postgres/data/postmaster.pid');
let node: Porchlight;
let postmasterPid: number;

// It connects as a plain client: `startEmbeddedPostgres` would keep the server running for the node.
async function start() {
  node = await drill.start();
  const [pid, , , port] = readFileSync(pidFile, 'utf8').split('\n');
  const password = readFileSync(join(folder.path, 'postgres/password'), 'utf8');
  postmasterPid = Number(pid);
  await drill.connect(`postgres://porchlight:${password}@127.0.0.1:${port}/postgres`);
}

beforeAll(async () => {
  await drill.prepare({ PORCHLIGHT_DATA_DIR: folder.path }, { oneProcess: true });
  await start();
  drill.traffic.overHttp();
  await drill.flows();
});
afterAll(async () => {
  await drill.close();
  await folder.remove();
});

test.each([
  ['the api', 'queue', false],
  ['the account-monitor', 'events', false],
  ['the attack-monitor', 'traffic_minutes', false],
  ['the account-monitor', 'events', true],
])('kill -9 while %s writes to %s (Postgres too: %s)', async (_, table, withPostgres) => {
  const before = { postmasterPid, failedRequests: drill.traffic.failedRequests };
  let victim: Promise<string> | undefined;
  await drill.whileWriting(table, async () => {
    victim = drill.intrude();
    // The attack-monitor is not on the way to a mail, and one in flight may repeat.
    if (table === 'traffic_minutes') await drill.linkFor(await victim);
    await until(() => drill.value(`select count(*) = 0 from porchlight.deliveries where status = 'queued'`));
    await node.stop('SIGKILL');
    if (withPostgres) process.kill(postmasterPid, 'SIGKILL');
  });
  await start();
  expect(postmasterPid !== before.postmasterPid).toBe(withPostgres);
  expect(drill.traffic.failedRequests).toBeGreaterThan(before.failedRequests);
  await drill.pressNo(await victim!);
  await drill.flows();
  const waiting = `select count(*) = 0 from porchlight.deliveries where status = 'queued'`;
  await until(() => drill.value(waiting), PATIENCE_MS);
});

test('afterwards everything exists exactly once', async () => {
  expect(await drill.finish(node)).toEqual([]);
  expect(drill.smtp.messages.map(({ to }) => to[0])).toEqual(
    drill.victims.map((victim) => `${victim}@example.com`),
  );
});

test.each([
  [`delete from porchlight.events where id = 'event-7'`, 'event event-7 exists 0 times'],
  [
    `insert into porchlight.events select * from porchlight.events where id = 'event-7'`,
    'event event-7 exists 2 times',
  ],
  [`delete from porchlight.deliveries where account like '%victim-0'`, 'notice for victim-0 exists 0 times'],
  [
    `delete from porchlight.device_revocations where user_id = 'victim-1'`,
    'revocation for victim-1 exists 0 times',
  ],
  ['update porchlight.traffic_minutes set failures = failures + 1', 'the attack-monitor counted'],
  [
    `insert into porchlight.incidents (id, app, opened_at, detail) values ('x', 'x', now(), '{}')`,
    '0 attacks opened',
  ],
])('the checker notices: %s', async (damage, complaint) => {
  const damaged = drill.db.transaction(async (tx) => {
    await tx.query(damage);
    // Thrown, so that the damage is rolled back.
    throw new Error((await audit(tx, drill)).join('\n'));
  });
  await expect(damaged).rejects.toThrow(complaint);
});

test('the checker notices an acknowledged event that is dropped between two stages', async () => {
  await drill.db.query(`
    create function drop_row() returns trigger language plpgsql as 'begin return null; end';
    create trigger lossy before insert on porchlight.queue
      for each row when (new.topic like '%.accounts') execute function drop_row()`);
  await node.publish({ id: 'doomed', outcome: 'failure', ip: '62.156.6.10' });
  drill.traffic.acknowledged.add('doomed');
  expect(await drill.finish(node)).toEqual(['event doomed exists 0 times']);
});

test('Ctrl-C leaves nothing running', async () => {
  expect(await node.stop('SIGINT')).toBe(0);
  expect(existsSync(pidFile)).toBe(false);
});
