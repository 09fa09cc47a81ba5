import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePorts } from '../../support/servers/kafka-config.js';
import { until } from '../../support/until.js';
import { start } from './shell.js';

/** A real PgBouncer with its default settings, in front of the server of `databaseUrl`. */
export async function startPgBouncer(databaseUrl: string, mode: 'session' | 'transaction') {
  const target = new URL(databaseUrl);
  const folder = mkdtempSync(join(tmpdir(), 'porchlight-pgbouncer-'));
  chmodSync(folder, 0o755);
  const [port] = await freePorts(1);
  writeFileSync(join(folder, 'users'), `"${target.username}" "${target.password}"\n`);
  const settings = `[databases]
* = host=127.0.0.1 port=${target.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${folder}/users
pool_mode = ${mode}
`;
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? '--user nobody' : '';
  const server = start(`PATH="$PATH:/usr/sbin" exec pgbouncer ${user} ${folder}/pgbouncer.ini`);
  await until(() => /process up|FATAL|not found/.test(server.output()));
  if (!server.output().includes('process up')) throw new Error(server.output());
  return {
    url: Object.assign(target, { port }).href,
    output: server.output,
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
