// A container network made of loopback interfaces. Every name leads to 127.0.0.1, where a relay on the service's port
// passes connections on through a Unix socket. So the files' host names and ports need no change.
import { once } from 'node:events';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { type Sandbox, startInSandbox } from './sandbox.js';

export function createNetwork(folder: string, ports: Record<string, number>) {
  mkdirSync(folder);
  chmodSync(folder, 0o777);
  writeFileSync(join(folder, 'hosts'), `127.0.0.1 localhost ${Object.keys(ports).join(' ')}\n`);
  const closers: (() => unknown)[] = [];

  return {
    /** Gives a name to a server of the test. */
    async attach(name: string, port: number) {
      const relay = createServer((client) => {
        pipeline(client, connect(port, '127.0.0.1'), client).catch(() => undefined);
      });
      await once(
        relay.listen({ path: join(folder, name), writableAll: true, readableAll: true }),
        'listening',
      );
      closers.push(() => relay.close());
    },

    /** Starts a container that listens on `port`. */
    start(name: string, port: number, sandbox: Sandbox, command: string[]) {
      const relays = Object.entries(ports)
        .filter(([other]) => other !== name)
        .map(([other, port]) => `TCP-LISTEN:${port},bind=127.0.0.1,fork,reuseaddr UNIX:/net/${other}`);
      relays.push(`UNIX-LISTEN:/net/${name},fork,mode=777 TCP:127.0.0.1:${port}`);
      const container = startInSandbox(
        {
          ...sandbox,
          isolated: true,
          readOnly: { ...sandbox.readOnly, '/etc/hosts': join(folder, 'hosts') },
          writable: { ...sandbox.writable, '/net': folder },
        },
        [
          'sh',
          '-c',
          `${relays.map((relay) => `socat ${relay} 2>/dev/null &`).join(' ')} sleep 1; exec "$@"`,
          'sh',
          ...command,
        ],
      );
      closers.push(container.kill);
      return container;
    },

    async call(name: string, path: string, { key = '', body = undefined as unknown } = {}) {
      const method = body === undefined ? 'GET' : 'POST';
      const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
      const sent = request({ socketPath: join(folder, name), path, method, headers, agent: false }).end(
        JSON.stringify(body),
      );
      const [response] = await once(sent, 'response');
      return { status: response.statusCode, text: await text(response) };
    },

    close: () => Promise.all(closers.map((close) => close())),
  };
}
