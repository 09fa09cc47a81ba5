import { spawnSync } from 'node:child_process';
import { existsSync, lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '#runtime';

export interface SystemUser {
  uid: number;
  gid: number;
}

function lookUp(name: string): SystemUser | undefined {
  const idOf = (flag: string): number => {
    const { status, stdout } = spawnSync('id', [flag, name], { encoding: 'utf8' });
    return status === 0 ? Number(stdout) : 0;
  };
  const uid = idOf('-u');
  return uid > 0 ? { uid, gid: idOf('-g') } : undefined;
}

/** Postgres refuses to run as root, so root needs another user for it. Everyone else runs it themselves. */
export function chooseUser(cluster: string): SystemUser | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const user = lookUp('postgres') ?? lookUp('nobody');
  if (!user) {
    throw new OperatorError(
      'Postgres cannot run as root, and there is no user "postgres" or "nobody": add one, or set DATABASE_URL',
    );
  }
  // A copy or a restored backup belongs to root.
  if (existsSync(cluster)) handOver(cluster, user);
  return user;
}

export function handOver(folder: string, { uid, gid }: SystemUser): void {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    lchownSync(join(folder, name), uid, gid);
  }
  // Last, so that a hand-over that was cut short is made again.
  lchownSync(folder, uid, gid);
}
