import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Passes connections on to a loopback port, and can lose them as a firewall does: without telling either end. */
export async function startTcpRelay(targetPort: number) {
  const links = new Set<{ sockets: Socket[]; silent: boolean }>();
  let silenceAt: string | undefined;
  let blocked = false;
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connect({ host: '127.0.0.1', port: targetPort, allowHalfOpen: true });
    const link = { sockets: [client, upstream], silent: blocked };
    links.add(link);
    for (const [from, to] of [link.sockets, link.sockets.toReversed()]) {
      from.setNoDelay().on('error', () => undefined);
      from.on('data', (data) => {
        if (silenceAt !== undefined && data.includes(silenceAt)) [link.silent, silenceAt] = [true, undefined];
        if (!link.silent) to.write(data);
      });
      from.on('end', () => link.silent || to.end());
      from.on('close', () => link.silent || to.end());
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    /** Silences the open connections, and with `newOnesToo` all until `mend`. */
    silence({ newOnesToo = false } = {}) {
      blocked = newOnesToo;
      for (const link of links) link.silent = true;
    },
    /** Silences the next connection that carries this text, from that packet on. */
    silenceAt: (text: string) => void (silenceAt = text),
    mend: () => void (blocked = false),
    async stop() {
      for (const { sockets } of links) for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
