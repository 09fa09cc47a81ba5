import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Stands between one app and Porchlight. It keeps that app apart, records its events, and can play an outage. */
export async function startRelay(server, app: string) {
  const state = { isDown: false, events: [] as any[] };
  const relay = createServer(async (request, response) => {
    const body = await text(request).catch(() => '');
    if (state.isDown) return request.socket.destroy();
    const url = new URL(request.url, server.url);
    url.searchParams.set('app', app);
    const passed = Object.entries(request.headers).filter(([name]) =>
      /^(authorization|porchlight-)/.test(name),
    );
    const answer = await server
      .api(request.method, url.pathname + url.search, body || undefined, Object.fromEntries(passed))
      .catch(() => ({ status: 502, body: {} }));
    if (answer.status === 202 && answer.body.rejected.length === 0) state.events.push(...JSON.parse(body));
    response
      .writeHead(answer.status, { 'content-type': 'application/json' })
      .end(JSON.stringify(answer.body));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const close = () => relay.close().closeAllConnections();
  return Object.assign(state, { url: `http://127.0.0.1:${relay.address().port}`, close });
}
