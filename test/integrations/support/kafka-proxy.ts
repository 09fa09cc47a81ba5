import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';

export const API = {
  produce: 0,
  fetch: 1,
  metadata: 3,
  coordinator: 10,
  handshake: 17,
  versions: 18,
  signIn: 36,
};

export interface ProxyOptions {
  /** By the request's key. It announces these, and hangs up on a higher one. */
  maxVersions?: Record<number, number>;
  /** It hangs up on a larger request. */
  maxRequestBytes?: number;
  tls?: { cert: string; key: string };
  /** Demands OAUTHBEARER, with a token that this accepts. */
  acceptsToken?: (token: string) => boolean;
  /** May change an answer, which starts after its correlation id. */
  tamper?: (apiKey: number, answer: Buffer) => void;
  port?: number;
}

export function int(bytes: 2 | 4, value: number): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeIntBE(value, 0, bytes);
  return buffer;
}
export const text = (value: string) => Buffer.concat([int(2, value.length), Buffer.from(value)]);
export const send = (socket: Socket, ...parts: Buffer[]) =>
  socket.write(Buffer.concat([int(4, Buffer.concat(parts).length), ...parts]));

function onFrames(socket: Socket, handle: (frame: Buffer) => void) {
  let rest = Buffer.alloc(0);
  socket.on('data', (data: Buffer) => {
    rest = Buffer.concat([rest, data]);
    while (rest.length >= 4 && rest.length >= 4 + rest.readInt32BE()) {
      const frame = rest.subarray(4, 4 + rest.readInt32BE());
      rest = rest.subarray(4 + frame.length);
      handle(frame);
    }
  });
}

/** A stand-in for a managed service: one real broker, behind that service's limits or sign-in. */
export async function startKafkaProxy(broker: string, options: ProxyOptions) {
  const { maxVersions = {}, maxRequestBytes = Infinity, tls, acceptsToken, tamper } = options;
  const [host, brokerPort] = broker.split(':');
  const sockets = new Set<Socket>();
  const refused: string[] = [];

  function rewrite(apiKey: number, answer: Buffer) {
    if (apiKey === API.versions && answer.readInt16BE() === 0) {
      for (let at = 6, left = answer.readInt32BE(2); left > 0; left--, at += 6) {
        const max = maxVersions[answer.readInt16BE(at)];
        if (max !== undefined) answer.writeInt16BE(max, at + 4);
      }
    }
    if (apiKey === API.metadata || apiKey === API.coordinator) {
      const at = answer.indexOf(Buffer.concat([text(host), int(4, Number(brokerPort))]));
      if (at >= 0) answer.writeInt32BE(port, at + 2 + host.length);
    }
    tamper?.(apiKey, answer);
  }

  function serve(client: Socket) {
    const upstream = connect(Number(brokerPort), host);
    const asked = new Map<number, number>();
    let signedIn = acceptsToken === undefined;
    for (const socket of [client, upstream]) {
      sockets.add(socket.setNoDelay().on('error', () => undefined));
      socket.on('close', () => [client, upstream].forEach((end) => end.destroy()));
    }
    onFrames(client, (request) => {
      const [apiKey, version, id] = [request.readInt16BE(), request.readInt16BE(2), request.subarray(4, 8)];
      if (acceptsToken && apiKey === API.handshake)
        return send(client, id, int(2, 0), int(4, 1), text('OAUTHBEARER'));
      if (acceptsToken && apiKey === API.signIn) {
        signedIn = acceptsToken(/auth=Bearer ([\w-]+)/.exec(request.toString())?.[1] ?? '');
        const verdict = signedIn ? [int(2, 0), int(2, -1)] : [int(2, 58), text('Access denied')];
        return send(client, id, ...verdict, int(4, 0), Buffer.alloc(8));
      }
      const isAllowed = signedIn || apiKey === API.versions;
      if (!isAllowed || version > (maxVersions[apiKey] ?? Infinity) || request.length > maxRequestBytes) {
        refused.push(`request ${apiKey}, version ${version}, ${request.length} bytes`);
        return client.destroy();
      }
      asked.set(id.readInt32BE(), apiKey);
      return send(upstream, request);
    });
    onFrames(upstream, (answer) => {
      rewrite(asked.get(answer.readInt32BE())!, answer.subarray(4));
      send(client, answer);
    });
  }

  const server = tls
    ? createTlsServer({ cert: readFileSync(tls.cert), key: readFileSync(tls.key) }, serve)
    : createServer(serve);
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    brokers: [`127.0.0.1:${port}`],
    refused,
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
