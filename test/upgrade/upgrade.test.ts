import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from '#store';
import { NO, press } from '../support/answer.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { startSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const dumps = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.sql'));

/** Tables whose rows a migration moved into another. */
const MOVED = { proxy_notices: 'ops_notices' };

async function countRows({ db }: TestDatabase): Promise<Record<string, number>> {
  const { rows } = await db.query<any>(
    `select relname from pg_class where relnamespace = 'porchlight'::regnamespace and relkind in ('r', 'p') and not relispartition`,
  );
  const counts = {};
  for (const { relname } of rows)
    counts[relname] = (await db.query(`select from porchlight.${relname}`)).rowCount;
  return counts;
}

/** From schema 5 on, a dump has rows in every table, and its first line holds a link and a key that were handed out. */
async function checkEveryTable(node: Porchlight, { link, apiKey }: Record<string, string>) {
  const get = async (path: string, headers = {}) =>
    (await node.api('GET', `/v1/${path}`, undefined, headers)).body;
  expect(await get('sessions/fay-abroad')).toEqual({ status: 'active', passwordResetRequired: false });
  expect(await get('sessions/gus-abroad')).toEqual({ status: 'revoked', passwordResetRequired: true });
  expect((await get('incidents?app=shop', { authorization: `Bearer ${apiKey}` })).items).toMatchObject([
    { compromised: ['hal'] },
  ]);
  expect((await get('incidents?app=forum')).items).toMatchObject([{ type: 'brute_force', guessed: ['ivy'] }]);
  for (const path of [
    '',
    '?app=proxied',
    '/audit',
    '/rejected',
    '/deliveries',
    '/accounts?app=default&q=gus',
  ]) {
    const headers = { authorization: `Bearer ${node.adminToken}` };
    expect([path, (await fetch(`${node.url}/console${path}`, { headers })).status]).toEqual([path, 200]);
  }

  await press(node.url + link, NO);
  expect(await Promise.all(['ana-abroad', 'ana-home-0'].map(node.sessionStatus))).toEqual([
    'revoked',
    'active',
  ]);
  await node.publish({ type: 'password_changed', userId: 'gus', sessionId: 'gus-home-0' });
  await until(async () => !(await get('sessions/gus-home-0')).passwordResetRequired);
}

test.each(dumps)('%s opens whole, and its unfinished work is done', async (name) => {
  const [database, smtp, ops] = await Promise.all([
    createTestDatabase({ migrated: false }),
    startSmtp(),
    startReceiver(),
  ]);
  const dump = readFileSync(join(import.meta.dirname, name), 'utf8');
  await database.db.query(dump);
  const before = await countRows(database);
  await migrate(database.db);
  const after = await countRows(database);
  expect(Object.keys(before).filter((table) => !(after[MOVED[table] ?? table] >= before[table]))).toEqual([]);
  // The dump grows older every day, and retention is not what is tested here.
  for (const table of ['event_ids', 'mail_notices'])
    await database.db.query(`update porchlight.${table} set expires_at = 'infinity'`);
  const node = await startPorchlight({
    env: {
      DATABASE_URL: database.url,
      SMTP_URL: smtp.url,
      PORCHLIGHT_SECRET: 'not-a-real-secret',
      PORCHLIGHT_ALERT_WEBHOOK_URL: ops.url,
      PORCHLIGHT_LOGIN_RETENTION_DAYS: '3650',
      PORCHLIGHT_DEVICE_RETENTION_DAYS: '3650',
      PORCHLIGHT_REVOCATION_RETENTION_DAYS: '3650',
    },
  });
  const items = async (path: string) => (await node.api('GET', `/v1/${path}`)).body.items;

  try {
    await node.settled();
    const statuses = await Promise.all(
      ['ana-home-0', 'ana-abroad', 'ben-abroad', 'cleo-abroad', 'dan-abroad', 'eva-abroad'].map(
        node.sessionStatus,
      ),
    );
    expect(statuses).toEqual(['active', 'unverified', 'revoked', 'unverified', 'unverified', 'unverified']);
    expect((await items('users/ana-name/devices?by=username')).map(({ label }) => label).sort()).toEqual([
      'Firefox on Linux',
      'Firefox on Windows',
    ]);
    expect((await items('revocations'))[0]).toMatchObject({ userId: 'ben', sessionIds: ['ben-abroad'] });
    expect(await items('incidents')).toMatchObject([
      { type: 'credential_stuffing', attempts: 30, sources: ['178.128.95.10'] },
    ]);

    // A kept mail, one still in the outbox, and an alert that had failed.
    for (const user of ['ana', 'cleo'])
      await smtp.waitFor(({ to, text }) => to[0] === `${user}@example.com` && text.includes('Brazil'));
    await until(() => ops.requests.some(({ json }) => json.type === 'incident.opened'));

    // What it had learned and counted still holds.
    const log = await items('users/ana/activity');
    expect(log).toHaveLength(5);
    const userAgent = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:143.0) Gecko/20100101 Firefox/143.0';
    const time = Date.parse(log[0].time) + 60_000;
    await node.publish(
      ['ana-home-0', 'later'].map((id) => ({
        id,
        outcome: 'success',
        userId: 'ana',
        ip: '62.156.6.10',
        userAgent,
        time,
      })),
    );
    await node.settled();
    expect(await items('users/ana/activity')).toEqual([
      expect.objectContaining({ id: 'later', action: 'allow', reasons: [] }),
      ...log,
    ]);

    const [, handedOut] = /^-- (.*)/.exec(dump) ?? [];
    if (name !== 'schema-4.sql') await checkEveryTable(node, JSON.parse(handedOut));
  } finally {
    await node.stop();
    await Promise.all([database.drop(), smtp.close(), ops.close()]);
  }
});
