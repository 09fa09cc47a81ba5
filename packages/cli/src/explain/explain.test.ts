import { fileURLToPath } from 'node:url';
import { runPorchlight } from '../../../../test/support/porchlight.js';

const LOG = fileURLToPath(new URL('../../../../test/cases/impossible-travel.ndjson', import.meta.url));

test('shows each step for the login with an id', async () => {
  const { code, stdout } = await runPorchlight(['explain', LOG, '--id', 'a']);
  expect(code).toBe(0);
  expect(stdout.match(/^\w+$/gm)).toEqual(['Read', 'Fingerprint', 'Features', 'Points', 'Policy']);
  for (const row of [
    /place +Sydney/,
    /familiarity +far/,
    /impossible_travel +30\.00/,
    /action +verify/,
    /mail +yes/,
  ])
    expect(stdout).toMatch(row);
});

test("gives a user's last login as JSON, with the profile as it was before", async () => {
  const { stdout } = await runPorchlight(['explain', LOG, '--user', 'ANA', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    read: { id: 'b' },
    features: { trustedLogins: 6, familiarity: 'own' },
    result: { action: 'allow', notify: false },
  });
});

test('names a login that is not there', async () => {
  const { code, stderr } = await runPorchlight(['explain', LOG, '--id', 'z']);
  expect([code, stderr]).toEqual([1, expect.stringContaining('no login with the id "z"')]);
});
