import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMMAND, runPorchlight } from '../../../../test/support/porchlight.js';
import { ProgressLine } from '../progress.js';

const folder = mkdtempSync(join(tmpdir(), 'porchlight-replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

const START = Date.UTC(2026, 8, 9);
const ATTACKER = '113.178.62.9';
const ndjson = (events) => events.map((event) => `${JSON.stringify(event)}\n`).join('');
const parsed = (stdout) => stdout.trim().split('\n').map(JSON.parse);

/** One address tries many names, and gets into the account of `victim`. */
const attack = (victim) => [
  { id: 'home', time: START, outcome: 'success', ip: '62.156.6.10', userId: victim, username: 'ana' },
  ...Array.from({ length: 40 }, (_, index) => ({
    time: START + 3_600_000 + index * 1000,
    outcome: 'failure',
    ip: ATTACKER,
    username: index === 0 ? 'ANA' : `User${index}`,
  })),
  { id: 'hit', time: START + 3_700_000, outcome: 'success', ip: ATTACKER, userId: victim },
];

test('prints a line for each login, incident and rejection, in order of time', async () => {
  const events = attack('42');
  const others = [
    events[0],
    { type: 'logout', userId: '42', time: START },
    { outcome: 'failure', ip: 'unknown' },
  ];
  const file = join(folder, 'attack.ndjson');
  writeFileSync(file, ndjson([...events.slice(20), ...events.slice(0, 20), ...others]));
  const { code, stdout, stderr } = await runPorchlight(['replay', file, '--json']);
  const lines = parsed(stdout);
  const logins = lines.filter((line) => line.kind === 'login');

  expect([code, stderr]).toEqual([0, '']);
  expect(lines[0]).toEqual({ kind: 'rejected', line: 45, error: 'ip: "unknown" is not an IP address' });
  expect(logins[0]).toEqual({
    kind: 'login',
    id: 'home',
    time: '2026-09-09T00:00:00.000Z',
    app: 'default',
    user: '42',
    outcome: 'success',
    ip: '62.156.6.10',
    risk: expect.any(Number),
    action: 'allow',
    reasons: [],
    rules: [],
    points: [{ rule: 'first_login', points: 5 }],
    notify: false,
    device: { label: expect.any(String), known: expect.any(Boolean) },
    location: { country: 'DE', label: expect.stringContaining('Germany') },
  });
  expect(logins.slice(1, 3).map((login) => login.user)).toEqual(['42', 'user1']);
  expect(logins.at(-1)).toMatchObject({ id: 'hit', notify: true });
  expect(lines.at(-2)).toMatchObject({
    kind: 'incident',
    closedAt: null,
    sources: [ATTACKER],
    compromised: ['42'],
  });
  expect(lines.at(-1)).toEqual({
    kind: 'summary',
    logins: 42,
    successes: 2,
    failures: 40,
    skipped: 2,
    rejected: 1,
    notices: 1,
    incidents: 1,
  });
});

test("the report names who was entered, and the log's text cannot drive the terminal", async () => {
  const input = ndjson([
    ...attack('eve\x1b[2J\x9b'),
    { outcome: 'failure', ip: '\x1b]0;x\x07', time: START },
  ]);
  const { stdout } = await runPorchlight(['replay', '-'], {}, input);
  expect(stdout).toMatch(/1 incident\n.*\n.*from 113\.178\.62\.9\n.*GOT INTO eve/);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('takes standard input as it comes, with one warning, and ends quietly when its reader does', async () => {
  const child = spawn(process.execPath, [COMMAND, 'replay', '-', '--json'], { cwd: folder, env: {} });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdin.write(ndjson(attack('42').toReversed()));
  const [first] = await once(child.stdout, 'data');
  child.stdout.destroy();
  // The input stays open, as that of `tail -f` would.
  child.stdin.write(ndjson(attack('43')));

  expect(await once(child, 'close')).toEqual([0, null]);
  expect(String(first)).toMatch(/^\{"kind":"login","id":"hit"/);
  expect(stderr).toMatch(/^porchlight: warning: Standard input is out of order.*\n$/);
});

test.each([
  [['-'], '', /no login: it is empty/],
  [['-'], '{"outcome":"success"}', /no login: .*line 1: ip: is missing/],
  [['-'], 'Sep  9 05:40:05 host cron[1]: hello', /no login: 1 record skipped/],
  [['-', '--map', 'address=x'], '', /--map has "address"/],
  [['-', '--time-zone', 'Berlin'], '', /--time-zone.*IANA/],
])('exits with 1 and the cause for %j given %j', async (args, input, cause) => {
  const { code, stderr } = await runPorchlight(['replay', ...args], {}, input);
  expect([code, stderr]).toEqual([1, expect.stringMatching(cause)]);
});

test.each([
  [true, '\r\x1b[KReading: 2.0 MB (25%)\r\x1b[K'],
  [false, ''],
])('progress shows only on a terminal (%s)', (isTTY, expected) => {
  let written = '';
  const line = new ProgressLine({ isTTY, write: (text) => (written += text) } as any);
  line.show({ stage: 'bytes', done: 2e6, total: 8e6 });
  line.clear();
  expect(written).toBe(expected);
});
