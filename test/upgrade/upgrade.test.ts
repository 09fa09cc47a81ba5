import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { startSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const dumps = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.sql'));

test.each(dumps)('%s opens whole, and its unfinished work is done', async (name) => {
  const [database, smtp, ops] = await Promise.all([
    createTestDatabase({ migrated: false }),
    startSmtp(),
    startReceiver(),
  ]);
  await database.db.query(readFileSync(join(import.meta.dirname, name), 'utf8'));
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
    expect(await items('revocations')).toMatchObject([{ userId: 'ben', sessionIds: ['ben-abroad'] }]);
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
  } finally {
    await node.stop();
    await Promise.all([database.drop(), smtp.close(), ops.close()]);
  }
});
