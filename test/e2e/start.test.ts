import { once } from 'node:events';
import { createServer } from 'node:net';
import { history, intruder } from '../support/logins.js';
import { runPorchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';

let database: Awaited<ReturnType<typeof createTestDatabase>>;
beforeAll(async () => {
  database = await createTestDatabase({ migrated: false });
});
afterAll(() => database.drop());

test.each([
  ['PORT', 'eighty'],
  ['SMTP_URL', 'http://user:hunter2@localhost'],
  ['PORCHLIGHT_TIME_ZONE', 'Mars/Olympus'],
  ['DATABASE_URL', 'postgres://user:hunter2@127.0.0.1:1/none'],
])('a bad %s stops the start with one line that names it', async (name, value) => {
  const { code, stdout, stderr } = await runPorchlight(['serve'], { [name]: value });
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(new RegExp(`^porchlight: ${name} .*\n$`));
  expect(stderr).not.toContain('hunter2');
});

test('so does a port that is in use', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  const PORT = String((taken.address() as any).port);
  const { code, stderr } = await runPorchlight(['serve', 'web'], { PORT, DATABASE_URL: database.url });
  taken.close();
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: `porchlight: PORT ${PORT} is already in use on 127.0.0.1\n`,
  });
});

test.each(['show', 'create'])(
  '`keys %s` in the wrong folder says so, and makes no useless key',
  async (verb) => {
    expect(await runPorchlight(['keys', verb])).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^porchlight: there is no database in .*\.porchlight: .*\n$/),
    });
  },
);

test('secrets are made once and kept; report-only judges and records, but mails nobody and allows all', async () => {
  const show = async () => (await runPorchlight(['keys', 'show'], { DATABASE_URL: database.url })).stdout;
  const [first, second] = await Promise.all([show(), show()]);
  expect(first).toBe(second);
  const authorization = `Bearer ${/^PORCHLIGHT_API_KEY=(\w{40,})$/m.exec(first)![1]}`;

  const node = await startPorchlight({
    env: { DATABASE_URL: database.url, PORCHLIGHT_API_KEY: undefined, PORCHLIGHT_REPORT_ONLY: 'true' },
  });
  try {
    const call = async (method: string, path: string, body?: object) =>
      (await node.api(method, path, body, { authorization })).body;
    await call('POST', '/v1/events', [...history('ana'), intruder('ana')]);
    await node.settled();
    expect((await call('GET', '/v1/users/ana/activity')).items[0].action).toBe('verify');
    expect(await call('GET', '/v1/sessions/ana-intruder')).toEqual({
      status: 'active',
      passwordResetRequired: false,
    });
    expect((await call('POST', '/v1/assess', intruder('ana'))).action).toBe('allow');
    expect((await database.db.query('select from porchlight.deliveries')).rowCount).toBe(0);
  } finally {
    await node.stop();
  }
});
