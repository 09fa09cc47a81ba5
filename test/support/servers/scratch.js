import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Runs when its input closes, which also happens when the run that started it is killed.
const JANITOR = `read _; for file in "$0"/*.pid "$0"/postgres/data/postmaster.pid; do
  kill -"$1" "$(head -n 1 "$file")" && sleep 1; done; rm -rf "$0"`;

/** A temporary folder for a server. If this process dies, the server named in its pid file gets `signal`. */
export function createScratchFolder(name, signal) {
  const path = mkdtempSync(join(tmpdir(), `porchlight-${name}-`));
  const janitor = spawn('sh', ['-c', JANITOR, path, signal], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const exited = once(janitor, 'exit');
  return {
    path,
    async remove() {
      janitor.stdin.end();
      await exited;
    },
  };
}
