import type { ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { describeError, type Logger, OperatorError, repeat } from '#runtime';
import { findBinaries } from './binaries.js';
import { createCluster, ROLE } from './cluster.js';
import { lastComplaint, type Launcher } from './launch.js';
import { findPostmaster, startPostmaster, stopPostmaster } from './postmaster.js';
import { chooseUser } from './user.js';

export interface EmbeddedPostgres {
  url: string;
  /** Stops the server too, unless another process is using it. */
  stop(): Promise<void>;
}

/** A connection that holds a shared lock for as long as its process uses the server. */
interface Lease {
  client: pg.Client;
  url: string;
  port: number;
}

const LEASE = `hashtext('porchlight.embedded')`;
// Replaying the log after a crash can take minutes on a slow disk.
const START_WITHIN_MS = 300_000;
const MOST_LAUNCHES = 6;
const POLL_MS = 25;
const WATCH_EVERY_MS = 5000;

async function takeLease(cluster: string, port: number): Promise<Lease> {
  const password = readFileSync(join(cluster, 'password'), 'utf8').trim();
  // Spelled out, so that PGSSLMODE in the environment does not apply.
  const url = `postgres://${ROLE}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.query(`select pg_advisory_lock_shared(${LEASE})`);
    return { client, url, port };
  } catch (error) {
    await client.end();
    throw error;
  }
}

function prepareLauncher(cluster: string): Launcher {
  const user = chooseUser(cluster);
  const logFile = `${cluster}.log`;
  writeFileSync(logFile, '', { mode: 0o600 });
  return { user, bin: findBinaries(user), logFile };
}

/** Joins the cluster's server, whoever started it, and starts it if it is not running. */
async function joinOrStart(cluster: string, port?: number): Promise<Lease> {
  let launcher: Launcher | undefined;
  let child: ChildProcess | undefined;
  let launches = 0;
  let cause = 'it did not answer';
  const deadlineMs = Date.now() + START_WITHIN_MS;
  while (Date.now() < deadlineMs) {
    await sleep(POLL_MS);
    const running = findPostmaster(cluster);
    if (running) {
      if (!running.ready) continue;
      try {
        return await takeLease(cluster, running.port);
      } catch (error) {
        cause = describeError(error);
        if (error instanceof pg.DatabaseError && error.code?.startsWith('28')) break;
      }
    } else if (!child || (child.exitCode ?? child.signalCode) !== null) {
      launcher ??= prepareLauncher(cluster);
      if (launches === MOST_LAUNCHES) {
        cause = lastComplaint(launcher);
        break;
      }
      if (!existsSync(cluster)) await createCluster(launcher, cluster);
      // The port may have been taken meanwhile, or a dead server's children may need a moment to notice.
      await sleep(launches++ * 300);
      child = await startPostmaster(launcher, cluster, port);
    }
  }
  throw new OperatorError(`the embedded Postgres did not start: ${cause}`);
}

/** Whether one was ever started in this folder. Its log is there even while the cluster is being made. */
export const hasEmbeddedPostgres = (dataDir: string): boolean =>
  ['postgres', 'postgres.log'].some((name) => existsSync(join(dataDir, name)));

/**
 * Processes on one data folder share one server, and the last to leave stops it. So the server of a
 * process that was killed is simply taken over by the next.
 */
export async function startEmbeddedPostgres(dataDir: string, log: Logger): Promise<EmbeddedPostgres> {
  const cluster = resolve(dataDir, 'postgres');
  let lease: Lease;
  try {
    mkdirSync(dataDir, { recursive: true, mode: existsSync('/proc/self/fd') ? 0o700 : 0o711 });
    lease = await joinOrStart(cluster);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    throw new OperatorError(`PORCHLIGHT_DATA_DIR cannot be used: ${describeError(error)}`);
  }

  let lost = false;
  const watch = repeat('restarting the embedded Postgres', WATCH_EVERY_MS, log, async () => {
    if (!lost) return;
    log.warn('lost the embedded Postgres; starting it again');
    lease = await joinOrStart(cluster, lease.port);
    lost = false;
    lease.client.once('end', noteLoss);
  });
  function noteLoss(): void {
    lost = true;
    watch.wake();
  }
  lease.client.once('end', noteLoss);

  async function stop(): Promise<void> {
    await watch.stop();
    if (lost) return;
    try {
      await lease.client.query(`select pg_advisory_unlock_shared(${LEASE})`);
      const { rowCount } = await lease.client.query(`select where pg_try_advisory_lock(${LEASE})`);
      if (rowCount === 1) await stopPostmaster(cluster);
    } finally {
      await lease.client.end();
    }
  }

  let stopping: Promise<void> | undefined;
  return { url: lease.url, stop: () => (stopping ??= stop()) };
}
