import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createLogger } from '#runtime';
import { createScratchFolder } from '../../../../test/support/servers/scratch.js';
import { until } from '../../../../test/support/until.js';
import { connectDatabase } from '../database.js';
import { startEmbeddedPostgres } from './index.js';

const log = createLogger('silent');
// Like a home folder, it is closed to other users.
const home = createScratchFolder('home', 'QUIT');
const pidFile = join(home.path, 'postgres/data/postmaster.pid');
const postmasterPid = () => parseInt(fs.readFileSync(pidFile, 'utf8'));
afterAll(() => home.remove());

async function query(url: string, sql: string) {
  const db = connectDatabase(url, log);
  return (await db.query<any>(sql).finally(() => db.close())).rows;
}

/** A process in a group of its own. On Ctrl-C it writes one more row, and stops. */
async function startOwner() {
  const program = `
    import pg from 'pg';
    import { pino } from 'pino';
    import { startEmbeddedPostgres } from '${pathToFileURL('dist/packages/store/src/embedded/index.js')}';
    const server = await startEmbeddedPostgres(process.argv[1], pino({ level: 'silent' }));
    process.on('SIGINT', async () => {
      const client = new pg.Client(server.url);
      await client.connect();
      await client.query("insert into notes values ('last batch')");
      await client.end();
      await server.stop();
    });
    console.log(server.url);`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', program, home.path], {
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = String(await once(child.stdout, 'data')).trim();
  const signal = async (name: string) =>
    (await Promise.all([once(child, 'exit'), process.kill(-child.pid!, name)]))[0][0];
  return { url, signal };
}

test('two first starts at once, after a set-up that was cut short, share one private and durable server', async () => {
  fs.mkdirSync(join(home.path, 'postgres.new-half/data'), { recursive: true });
  const [one, two] = await Promise.all([1, 2].map(() => startEmbeddedPostgres(home.path, log)));
  expect(two.url).toBe(one.url);
  expect(fs.existsSync(join(home.path, 'postgres.new-half'))).toBe(false);
  expect(fs.statSync(join(home.path, 'postgres/password')).mode & 0o777).toBe(0o600);
  const facts = `select current_setting('fsync'), inet_server_addr(), lower('Ä')`;
  expect(await query(one.url, facts)).toEqual([
    { current_setting: 'on', inet_server_addr: '127.0.0.1', lower: 'ä' },
  ]);
  const wrongPassword = Object.assign(new URL(one.url), { password: 'wrong' }).href;
  await expect(query(wrongPassword, 'select')).rejects.toThrow('password authentication failed');

  await one.stop();
  await query(two.url, 'create table notes (text text)');
  await two.stop();
  expect(fs.existsSync(pidFile)).toBe(false);
}, 180_000);

test('outlasts Ctrl-C until its owner is done, and a visitor leaves it alone', async () => {
  const owner = await startOwner();
  const visitor = await startEmbeddedPostgres(home.path, log);
  expect(visitor.url).toBe(owner.url);
  await visitor.stop();
  expect(await owner.signal('SIGINT')).toBe(0);
  expect(fs.existsSync(pidFile)).toBe(false);
});

test('the server of a killed process is taken over, and stopped in the end', async () => {
  await (await startOwner()).signal('SIGKILL');
  const orphan = postmasterPid();
  const server = await startEmbeddedPostgres(home.path, log);
  expect(postmasterPid()).toBe(orphan);
  await server.stop();
  expect(fs.existsSync(pidFile)).toBe(false);
});

test('starts over a stale pid file that names another program, and comes back when it is killed', async () => {
  const owner = fs.statSync(join(home.path, 'postgres'));
  const other = spawn('sleep', ['300'], process.getuid?.() === 0 ? { uid: owner.uid, gid: owner.gid } : {});
  fs.writeFileSync(pidFile, `${other.pid}\n`);
  fs.chownSync(pidFile, owner.uid, owner.gid);
  const server = await startEmbeddedPostgres(home.path, log).finally(() => other.kill());

  const killed = postmasterPid();
  process.kill(killed, 'SIGKILL');
  await until(() => postmasterPid() !== killed);
  expect(await until(() => query(server.url, 'table notes'))).toEqual([{ text: 'last batch' }]);
  await server.stop();
  expect(fs.existsSync(pidFile)).toBe(false);
});

test('names the setting if the data folder cannot be made', async () => {
  await expect(startEmbeddedPostgres('package.json/data', log)).rejects.toThrow(
    'PORCHLIGHT_DATA_DIR cannot be used',
  );
});
