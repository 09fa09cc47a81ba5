import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { OperatorError } from '#runtime';
import { lastComplaint, launch, type Launcher } from './launch.js';
import { handOver } from './user.js';

export const ROLE = 'porchlight';

/** Builds the cluster aside and renames it into place, so that it is either whole or absent. */
export async function createCluster(launcher: Launcher, cluster: string): Promise<void> {
  const draftPrefix = `${cluster}.new-`;
  const draft = mkdtempSync(draftPrefix);
  try {
    writeFileSync(join(draft, 'password'), randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    if (launcher.user) handOver(draft, launcher.user);
    const initdb = launch(launcher, 'initdb', draft, (path) => [
      `--pgdata=${join(path, 'data')}`,
      `--pwfile=${join(path, 'password')}`,
      `--username=${ROLE}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // The built-in locale knows Unicode, sorts by bytes and does not change with the system's libraries.
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--no-instructions',
    ]);
    await once(initdb, 'exit');
    if (initdb.exitCode !== 0) {
      throw new OperatorError(`the embedded Postgres could not be set up: ${lastComplaint(launcher)}`);
    }
    renameSync(draft, cluster);
  } catch (error) {
    // Otherwise another process got there first.
    if (!existsSync(cluster)) throw error;
  }

  const drafts = readdirSync(dirname(cluster)).filter((name) => name.startsWith(basename(draftPrefix)));
  for (const name of drafts) {
    // An orphaned initdb may still be writing there. What it leaves does no harm.
    await rm(join(dirname(cluster), name), { recursive: true, maxRetries: 3 }).catch(() => undefined);
  }
}
