import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SystemUser } from './user.js';

export interface Launcher {
  bin: string;
  user: SystemUser | undefined;
  logFile: string;
}

/** Starts one of Postgres's programs on a folder. `argsFor` gets the path by which the program can reach it. */
export function launch(
  { bin, user, logFile }: Launcher,
  program: string,
  folder: string,
  argsFor: (path: string) => string[],
): ChildProcess {
  // Root's home is closed to the other user, so the folder is handed over already open.
  const handles = user && existsSync('/proc/self/fd') ? [openSync(folder, 'r')] : [];
  const log = openSync(logFile, 'a', 0o600);
  try {
    return spawn(join(bin, program), argsFor(handles.length > 0 ? '/proc/self/fd/3' : folder), {
      ...user,
      cwd: bin,
      // PG* variables and a locale that is not installed would change or break it.
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', log, log, ...handles],
      // Ctrl-C signals the whole process group, and Postgres must outlast the batch in hand.
      detached: true,
      windowsHide: true,
    });
  } finally {
    for (const handle of [log, ...handles]) closeSync(handle);
  }
}

export function lastComplaint({ logFile }: Launcher): string {
  const lines = readFileSync(logFile, 'utf8').split('\n');
  const complaint = lines.findLast((line) => /FATAL|PANIC|error/.test(line));
  return `${complaint?.replace(/^.*(FATAL|PANIC): +/, '') ?? 'no cause given'} (see ${logFile})`;
}
