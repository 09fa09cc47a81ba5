import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from './tools.js';

// The script runs in a process group of its own, which ends when our end of the pipe closes: also if we are killed.
const WATCHED = `exec 3<&0; (read _ <&3; kill -TERM 0) >/dev/null 2>&1 & exec sh -ec "$0" </dev/null 3<&-`;

/** Starts a shell script in the repository's root. */
export function start(script: string, env: Record<string, string> = {}, cwd = ROOT) {
  const child = spawn('sh', ['-c', WATCHED, script], {
    cwd,
    env: { ...process.env, ...env },
    detached: true,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'close').then(([code]) => code);
  return {
    exited,
    output: () => output,
    async stop() {
      child.stdin.destroy();
      await exited;
    },
  };
}

/** Runs a shell script to its end, and fails if it does. */
export async function run(...args: Parameters<typeof start>): Promise<string> {
  const script = start(...args);
  if ((await script.exited) !== 0) throw new Error(`${args[0]}\nfailed:\n${script.output()}`);
  return script.output();
}

export type Started = ReturnType<typeof start>;
