import { createLogger } from '#runtime';
import { createTestDatabase } from '../../../test/support/postgres.js';
import { until } from '../../../test/support/until.js';
import { connectDatabase } from './database.js';
import { waitForOlderRelease } from './upgrade.js';

const NEXT_VERSION = 9999;

test('an upgrade waits while an older release works, but not for other new replicas, nor for ever', async () => {
  const { url, db: old, drop } = await createTestDatabase();
  const replicas = [1, 2].map(() => connectDatabase(url, createLogger('silent')));
  const lines: string[] = [];
  const log: any = { info: (line) => lines.push(line), warn: (line) => lines.push(line) };
  let finish: () => void;
  const batch = old.transaction(() => new Promise<void>((resolve) => (finish = resolve)));
  await until(() => finish !== undefined);

  await waitForOlderRelease(replicas[0], 1, log);
  expect(lines).toEqual([]);
  await waitForOlderRelease(replicas[0], NEXT_VERSION, log, 1);
  expect(lines.splice(0)).toEqual([
    expect.stringMatching(/^waiting/),
    expect.stringMatching(/still running/),
  ]);

  let done = 0;
  const waits = replicas.map((db) => waitForOlderRelease(db, NEXT_VERSION, log).then(() => done++));
  await until(() => lines.length === 2);
  expect(done).toBe(0);
  finish!();
  await batch;
  await Promise.all(waits);
  expect(lines).toHaveLength(2);
  await Promise.all(replicas.map((db) => db.close()));
  await drop();
});
