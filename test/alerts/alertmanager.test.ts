import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { alertChecks, startAlertUpkeep } from '#alerts';
import { addDeliveries, addGuessedAccount, saveIncidents } from '#store';
import { describeIf } from '../support/kafka.js';
import { createTestDatabase, type TestDatabase } from '../support/postgres.js';
import { type Receiver, startReceiver } from '../support/receiver.js';
import { until } from '../support/until.js';
import { contextOf, deliver, entryOf, incident, PUBLIC_URL } from './fixtures.js';

const MISSING = 'there is no Alertmanager (Debian: prometheus-alertmanager)';
const command = ['prometheus-alertmanager', 'alertmanager'].find(
  (name) => !spawnSync(name, ['--version']).error,
);

async function startAlertmanager(notifyUrl: string) {
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-alertmanager-'));
  const config = {
    route: { receiver: 'test', group_by: ['incident'], group_wait: '0s', group_interval: '200ms' },
    receivers: [{ name: 'test', webhook_configs: [{ url: notifyUrl, send_resolved: true }] }],
  };
  writeFileSync(join(folder, 'config.yml'), JSON.stringify(config));
  const flags = [
    '--config.file=config.yml',
    '--storage.path=.',
    '--web.listen-address=127.0.0.1:0',
    '--cluster.listen-address=',
  ];
  const child = spawn(command!, flags, { cwd: folder });
  const exited = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const [, address] = await until(() => /Listening on.*address=(127\.0\.0\.1:[1-9]\d*)\n/.exec(log));
  return {
    url: `http://${address}`,
    async stop() {
      child.kill();
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

describeIf(command !== undefined, MISSING, 'a real Alertmanager', () => {
  let database: TestDatabase;
  let receiver: Receiver;
  let alertmanager: Awaited<ReturnType<typeof startAlertmanager>>;
  let context: any;

  beforeAll(async () => {
    [database, receiver] = await Promise.all([createTestDatabase(), startReceiver()]);
    alertmanager = await startAlertmanager(receiver.url);
    context = contextOf({ PORCHLIGHT_ALERTMANAGER_URLS: `${alertmanager.url}/` }, database.db);
  });
  afterAll(() => Promise.all([alertmanager?.stop(), receiver.close(), database.drop()]));

  const firing = async (id: string): Promise<any[]> =>
    (await (await fetch(`${alertmanager.url}/api/v2/alerts`)).json()).filter(
      ({ labels }) => labels.incident === id,
    );
  const notified = (status: string) => until(() => receiver.at('/').find((each) => each.status === status));

  test('has one alert for an incident as it opens and worsens, and tells its receiver of the end', async () => {
    await deliver(context, 'alertmanager', entryOf('opened'));
    expect((await notified('firing')).alerts).toMatchObject([
      {
        labels: {
          alertname: 'PorchlightIncident',
          app: 'shop',
          type: 'credential_stuffing',
          severity: 'warning',
        },
        annotations: { summary: 'Credential stuffing on shop: no account known to be compromised' },
        generatorURL: `${PUBLIC_URL}/console/incidents/inc_1`,
      },
    ]);

    await deliver(context, 'alertmanager', entryOf('worsened', { compromisedCount: 3 }));
    expect(await firing('inc_1')).toMatchObject([{ labels: { severity: 'critical' } }]);

    await deliver(context, 'alertmanager', entryOf('closed', { compromisedCount: 3 }));
    await notified('resolved');
    expect(await firing('inc_1')).toEqual([]);
  });

  test('accepts an incident whose event times run ahead of the clock', async () => {
    const ahead = { id: 'ahead', openedAtMs: Date.now() + 290_000 };
    await deliver(context, 'alertmanager', entryOf('opened', ahead));
    expect(await firing('ahead')).toHaveLength(1);
    await deliver(context, 'alertmanager', entryOf('closed', { ...ahead, closedAtMs: ahead.openedAtMs }));
    await until(async () => (await firing('ahead')).length === 0);
  });

  test('is sent an open incident again, which extends it, but never imported history', async () => {
    const { db } = database;
    await saveIncidents(db, [incident({ id: 'live' }), incident({ id: 'imported' })]);
    await addDeliveries(db, [
      { channel: 'alertmanager', app: 'shop', summary: '', payload: {}, orderKey: 'live' },
    ]);
    const resend = () => startAlertUpkeep(context).stop();

    await resend();
    const [{ endsAt }] = await firing('live');
    await resend();
    expect(Date.parse((await firing('live'))[0].endsAt)).toBeGreaterThan(Date.parse(endsAt));
    expect(await firing('imported')).toEqual([]);

    await saveIncidents(db, [incident({ id: 'live', closedAtMs: Date.now() })]);
    await resend();
    await until(async () => (await firing('live')).length === 0);
  });

  test('is told again which account is being guessed', async () => {
    const { db } = database;
    await saveIncidents(db, [incident({ id: 'guessing', type: 'brute_force' })]);
    await addGuessedAccount(db, 'shop', 'guessing', { account: 'id:ana', user: 'ana' });
    await addDeliveries(db, [
      { channel: 'alertmanager', app: 'shop', summary: '', payload: {}, orderKey: 'guessing' },
    ]);
    await startAlertUpkeep(context).stop();
    expect((await firing('guessing'))[0].annotations.description).toContain('the account “ana”');
  });

  test("passes the doctor's check, and takes its test alert", async () => {
    expect(await alertChecks(context, false)[0].run()).toMatch(/^version \d+\.\d+/);
    expect(await alertChecks(context, true)[0].run()).toBe('test alert accepted');
  });
});
