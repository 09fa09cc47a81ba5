// Containers without a container engine: bubblewrap gives each process its own files, user, processes and network.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';

export interface Sandbox {
  /** Folders and files of this machine, by where they appear. */
  readOnly?: Record<string, string>;
  writable?: Record<string, string>;
  env: Record<string, string | undefined>;
  cwd?: string;
  /** As `uid:gid`. By default, root. */
  user?: string;
  /** With this, the only network is a loopback interface of its own. */
  isolated?: boolean;
}

const SYSTEM = ['/usr', '/etc', '/bin', '/sbin', '/lib', '/lib64'].filter((path) => existsSync(path));

export function startInSandbox(
  { readOnly = {}, writable = {}, env, cwd = '/', user, isolated }: Sandbox,
  command: string[],
) {
  const [uid, gid] = user?.split(':') ?? [];
  const child = spawn(
    'bwrap',
    [
      ...['--die-with-parent', '--unshare-pid', ...(isolated ? ['--unshare-net'] : [])],
      ...SYSTEM.flatMap((path) => ['--ro-bind', path, path]),
      ...['--proc', '/proc', '--dev', '/dev', '--perms', '1777', '--tmpfs', '/tmp'],
      ...Object.entries(readOnly).flatMap(([inside, outside]) => ['--ro-bind', outside, inside]),
      ...Object.entries(writable).flatMap(([inside, outside]) => ['--bind', outside, inside]),
      ...['--remount-ro', '/', '--chdir', cwd],
      ...(user
        ? [
            'setpriv',
            `--reuid=${uid}`,
            `--regid=${gid}`,
            '--clear-groups',
            '--no-new-privs',
            '--inh-caps=-all',
          ]
        : []),
      ...command,
    ],
    { env, stdio: ['ignore', 'pipe', 'pipe'] },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'close').then(([code]) => code);
  return {
    output: () => output,
    exited,
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}

export async function runInSandbox(sandbox: Sandbox, command: string[]): Promise<string> {
  const { exited, output } = startInSandbox(sandbox, command);
  if ((await exited) !== 0) throw new Error(`${command.join(' ')} failed:\n${output().slice(-4000)}`);
  return output();
}
