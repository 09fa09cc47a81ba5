import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ago, history, intruder, stuffing } from '../support/logins.js';
import { runPorchlight, startPorchlight } from '../support/porchlight.js';

test('import builds baselines, sends nothing, and changes nothing the second time', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-import-'));
  const file = join(folder, 'history.ndjson');
  const twin = { outcome: 'failure', ip: '192.0.2.1', time: ago(500) };
  const events = [
    ...history('ana'),
    ...history('ben'),
    intruder('ben', { time: ago(5) }),
    twin,
    twin,
    ...stuffing(40, { time: ago(600) }),
  ];
  writeFileSync(file, events.map((event) => JSON.stringify(event)).join('\n'));
  const node = await startPorchlight({ env: { PORCHLIGHT_ALERT_WEBHOOK_URL: 'http://127.0.0.1:1' } });
  const rows = async (table: string) =>
    (await node.db.query(`select t::text from porchlight.${table} t order by 1`)).rows;
  const everything = () =>
    Promise.all(
      ['accounts', 'events', 'sessions', 'sites', 'sources', 'incidents', 'traffic_minutes'].map(rows),
    );

  try {
    expect(await runPorchlight(['import', file], node.env)).toMatchObject({
      code: 0,
      stdout: 'Imported 53 of 53 events.\n',
    });
    await node.settled();
    expect(await rows('deliveries')).toEqual([]);
    expect((await node.api('GET', '/v1/incidents')).body.items).toMatchObject([
      { closedAt: expect.any(String) },
    ]);

    const before = await everything();
    expect((await runPorchlight(['import', file], node.env)).stdout).toBe(
      'Imported 0 of 53 events; 53 were there already.\n',
    );
    expect(await everything()).toEqual(before);

    await node.publish(intruder('ana'));
    await node.settled();
    expect(await node.sessionStatus('ana-intruder')).toBe('unverified');
    expect(await rows('deliveries')).toHaveLength(1);
  } finally {
    await node.stop();
    rmSync(folder, { recursive: true });
  }
});
