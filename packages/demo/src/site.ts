import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { urlOf } from '#host';
import { describeError, OperatorError, type Stoppable } from '#runtime';

export interface Site extends Stoppable {
  url: string;
  port: number;
  serve(app: RequestListener): void;
}

/** Takes the port, or a free one if that cannot be had. A site's URL is needed before its app can be made. */
export async function openSite(host: string, wantedPort: number): Promise<Site> {
  let app: RequestListener = (_request, response) =>
    response.writeHead(503, { refresh: '1' }).end('Starting…');
  const server = createServer((request, response) => app(request, response));
  const listen = async (port: number) => once(server.listen(port, host), 'listening');
  try {
    await listen(wantedPort).catch(() => listen(0));
  } catch (error) {
    throw new OperatorError(`HOST ${host} cannot be listened on: ${describeError(error)}`);
  }
  const { port } = server.address() as AddressInfo;
  return {
    url: urlOf(host, port),
    port,
    serve: (listener) => void (app = listener),
    async stop() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
