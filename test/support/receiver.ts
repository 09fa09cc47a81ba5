import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  json: any;
}

export type Reply = { status: number; body?: string | object; headers?: Record<string, string> } | 'stall';

/** Stands in for a webhook or a vendor's API on loopback. Set `answer` to script it. */
export async function startReceiver() {
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => '');
    const { method = '', url: path = '', headers } = request;
    const received = { method, path, headers, body, json: body === '' ? undefined : JSON.parse(body) };
    receiver.requests.push(received);
    const reply = receiver.answer(received);
    if (reply === 'stall') return;
    response.writeHead(reply.status, reply.headers);
    response.end(typeof reply.body === 'object' ? JSON.stringify(reply.body) : reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [] as Received[],
    answer: (() => ({ status: 200 })) as (request: Received) => Reply,
    /** The JSON bodies that came to one path. */
    at: (path: string) => receiver.requests.filter((each) => each.path === path).map(({ json }) => json),
    /** Drops the connections that are open, stalled ones included. */
    hangUp: () => server.closeAllConnections(),
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
  return receiver;
}

export type Receiver = Awaited<ReturnType<typeof startReceiver>>;
