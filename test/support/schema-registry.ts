import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const vectors = JSON.parse(readFileSync(new URL('../vectors/schemas.json', import.meta.url), 'utf8'));

/** One login each, as Confluent's serializers wrote it. Its id is the value's name. */
export const SERIALIZED: { name: string; value: Buffer; schemaHeader?: Buffer }[] = vectors.values.map(
  ({ name, value, header }: any) => ({
    name,
    value: Buffer.from(value, 'hex'),
    schemaHeader: header ? Buffer.from(header, 'hex') : undefined,
  }),
);

/** A stand-in for the reading half of a Schema Registry, which knows the schemas of `SERIALIZED`. */
export async function startSchemaRegistry() {
  const state = { isDown: false, requests: 0 };
  const server = createServer((request, response) => {
    state.requests++;
    const reply = (status: number, body: object) => response.writeHead(status).end(JSON.stringify(body));
    const [path] = request.url!.split('?');
    if (state.isDown) return reply(500, { error_code: 50001 });
    if (request.headers.authorization !== `Basic ${btoa('key:se/cret')}`)
      return reply(401, { error_code: 401 });
    if (vectors.answers[path]) return reply(200, vectors.answers[path]);
    return reply(404, { error_code: path.startsWith('/schemas/') ? 40403 : 404 });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(state, {
    url: `http://key:se%2Fcret@127.0.0.1:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  });
}
