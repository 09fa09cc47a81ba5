import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

type Answer = { status?: number; body?: unknown } | 'silence';

/** A server on loopback that records its requests and misbehaves on demand, as a real one will not. */
export async function startStandIn(answer: (request: any, index: number) => Answer) {
  const requests: any[] = [];
  const server = createServer(async (incoming, response) => {
    const body = await text(incoming);
    const request = { url: incoming.url, headers: incoming.headers, body, json: body && JSON.parse(body) };
    const reply = answer(request, requests.push(request) - 1);
    if (reply === 'silence') return;
    response.writeHead(reply.status ?? 200);
    response.end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Starts stand-ins that are closed after each test. */
export function useStandIns(): typeof startStandIn {
  const running = [];
  afterEach(() => running.splice(0).forEach((server) => server.close()));
  return async (answer) => {
    running.push(await startStandIn(answer));
    return running.at(-1);
  };
}

export const ACCEPTED = { status: 202, body: { rejected: [] } };
