import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { NO, press } from '../support/answer.js';
import { history, intruder } from '../support/logins.js';
import { startSmtp } from '../support/smtp.js';
import { until } from '../support/until.js';

const ROOT = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'porchlight-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// What `npm run` sets would point the npm in the new folder back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$)/.test(name)),
);
const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 24 })).stdout;

async function pack(folder: string) {
  const printed = await run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return join(scratch, printed.trim().split('\n').at(-1)!);
}

async function installInEmptyFolder(name: string, ...packages: string[]) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', ...packages);
  return folder;
}

test.each([
  ['tarball', () => pack(ROOT)],
  ['git', async () => `git+file://${ROOT}`],
])('installed from %s, the command replays and serves', async (name, source) => {
  const folder = await installInEmptyFolder(name, await source());
  const porchlight = (...args: string[]) => run(folder, 'npx', '--no', '--', 'porchlight', ...args);
  const events = [...history('ana'), intruder('ana')];
  writeFileSync(join(folder, 'logins.json'), JSON.stringify(events));
  expect(await porchlight('replay', 'logins.json', '--json')).toContain('"action":"verify"');

  const smtp = await startSmtp();
  writeFileSync(join(folder, '.env'), `PORT=0\nSMTP_URL=${smtp.url}\n`);
  const server = spawn(join(folder, 'node_modules/.bin/porchlight'), ['serve'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  let printed = '';
  server.stdout.on('data', (text) => (printed += text));
  try {
    const [, url] = await until(() => /"url":"(.+?)"/.exec(printed));
    const headers = { authorization: `Bearer ${/API_KEY=(.+)/.exec(await porchlight('keys', 'show'))![1]}` };
    await fetch(`${url}/v1/events`, { method: 'POST', headers, body: JSON.stringify(events) });
    const { links } = await smtp.waitFor();
    await press(links[0], NO);
    expect(await (await fetch(`${url}/v1/sessions/ana-intruder`, { headers })).json()).toEqual({
      status: 'revoked',
      passwordResetRequired: true,
    });

    for (const address of [links[0], `${url}/console`]) {
      const page = await fetch(address);
      const assets = [
        ...(await page.text()).matchAll(/<(?:link|script)[^>]* (?:href|src)="(?!data:)(.+?)"/g),
      ];
      expect(assets).not.toEqual([]);
      for (const [, path] of assets) expect((await fetch(new URL(path, page.url))).status).toBe(200);
    }
  } finally {
    server.kill();
    await smtp.close();
  }
  expect(await exited).toEqual([0, null]);
});

test('the demo says what to install, and then runs', async () => {
  const folder = join(scratch, 'tarball');
  const command = join(folder, 'node_modules/.bin/porchlight');
  const { stderr } = await run(folder, command, 'demo').catch((error) => error);
  await run(folder, 'sh', '-c', `${/npm install ".*/.exec(stderr)[0]} --prefer-offline --no-audit`);

  const demo = spawn(command, ['demo'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(demo, 'exit');
  let printed = '';
  demo.stdout.on('data', (text) => (printed += text));
  try {
    const [, shop] = await until(() => /Sample app +(\S+)/.exec(printed));
    const body = new URLSearchParams({ email: 'bo@example.com', password: 'congratulations' });
    expect(await (await fetch(`${shop}/signup`, { method: 'POST', body })).text()).toContain('easy to guess');
  } finally {
    demo.kill();
  }
  expect(await exited).toEqual([0, null]);
});

test("the SDK's tarball is made without the server, installs alone, loads both ways and type-checks", async () => {
  const source = join(scratch, 'clone/packages/sdk');
  cpSync(join(ROOT, 'packages/sdk'), source, {
    recursive: true,
    filter: (path) => !/sdk\/(dist|node_modules)$/.test(path),
  });
  const folder = await installInEmptyFolder('sdk', await pack(source), '@types/node@20');
  expect(await run(folder, 'npm', 'ls', '--all', '--parseable')).not.toMatch(
    /node_modules\/(pg|kafkajs|fastify|express|better-auth|@zxcvbn-ts\/.*)$/m,
  );

  const program = `import { checkPassword, createPorchlight } from '@porchlight/sdk';
    // @ts-expect-error The types are real: a password is text.
    const wrong = () => checkPassword(42);
    void createPorchlight({ url: 'http://127.0.0.1:1', apiKey: 'key' }).close();
    void checkPassword('password').then((result) => console.log(result.ok, typeof wrong));`;
  for (const file of ['app.mts', 'app.cts']) writeFileSync(join(folder, file), program);
  await run(
    folder,
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    'app.mts',
    'app.cts',
  );
  for (const file of ['app.mjs', 'app.cjs'])
    expect(await run(folder, process.execPath, file)).toBe('false function\n');
});
