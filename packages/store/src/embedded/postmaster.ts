import { type ChildProcess, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, writeSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBinaries } from './binaries.js';
import { launch, type Launcher } from './launch.js';
import { measureMachine, settingsFor } from './settings.js';

const STOP_WITHIN_MS = 20_000;
const POLL_MS = 20;
const UNUSED_PID = 2 ** 31 - 1;

const pidFileOf = (cluster: string): string => join(cluster, 'data', 'postmaster.pid');

/** A pid alone proves nothing: after a reboot, or in a new container, it is often another program's. */
function isPostgres(pid: number): boolean {
  if (existsSync('/proc/self/stat')) {
    try {
      return /^\d+ \(postgres\) [^ZX]/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  }
  const listing =
    process.platform === 'win32'
      ? spawnSync('tasklist', ['/fi', `pid eq ${pid}`])
      : spawnSync('ps', ['-o', 'comm=', '-p', String(pid)]);
  // When in doubt, the lock stands.
  return listing.error !== undefined || listing.stdout.includes('postgres');
}

/** The cluster's running server, if it has one. A lock file left by a dead one is made harmless. */
export function findPostmaster(cluster: string): { pid: number; port: number; ready: boolean } | undefined {
  let file: number;
  try {
    file = openSync(pidFileOf(cluster), 'r+');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  try {
    const [pid = '', ...rest] = readFileSync(file, 'utf8').split('\n');
    if (isPostgres(Number(pid)))
      return { pid: Number(pid), port: Number(rest[2]), ready: rest[6]?.trim() === 'ready' };
    // Not deleted: by its other lines, Postgres checks that no child of the dead server is still writing.
    if (pid !== '') writeSync(file, [UNUSED_PID, ...rest].join('\n'), 0);
    return undefined;
  } finally {
    closeSync(file);
  }
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startPostmaster(
  launcher: Launcher,
  cluster: string,
  port?: number,
): Promise<ChildProcess> {
  const settings = Object.entries({
    ...settingsFor(measureMachine(cluster)),
    port: port ?? (await findFreePort()),
  });
  const child = launch(launcher, 'postgres', cluster, (path) => [
    `-D${join(path, 'data')}`,
    ...settings.map(([name, value]) => `--${name}=${value}`),
  ]);
  await once(child, 'spawn');
  child.unref();
  return child;
}

export async function stopPostmaster(cluster: string): Promise<void> {
  const pid = findPostmaster(cluster)?.pid;
  if (pid === undefined) return;
  // SIGINT is the fast, clean shutdown. Windows has no signals, but pg_ctl imitates them.
  if (process.platform !== 'win32') process.kill(pid, 'SIGINT');
  else spawnSync(join(findBinaries(undefined), 'pg_ctl'), ['kill', 'INT', String(pid)]);
  for (let waitedMs = 0; waitedMs < STOP_WITHIN_MS && isPostgres(pid); waitedMs += POLL_MS)
    await sleep(POLL_MS);
}
