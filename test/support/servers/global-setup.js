import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

const STARTERS = {
  postgres: async () => (await import('./postgres.js')).startPostgres({ durable: false }),
  kafka: async () => (await import('./kafka.js')).startKafka(),
  kafkaSource: async () => ({ source: (await import('./kafka.js')).findKafkaSource() ?? null }),
};

/** Each server is started once a run, by jest's own process, when the first test file asks for it. */
export default async function globalSetup() {
  const secret = randomUUID();
  const started = new Map();
  const desk = createServer(async (request, response) => {
    const name = request.url.replace(`/${secret}/`, '');
    try {
      if (!started.has(name)) started.set(name, STARTERS[name]());
      response.end(JSON.stringify(await started.get(name)));
    } catch (error) {
      response.writeHead(500).end(String(error.stack));
    }
  }).listen(0, '127.0.0.1');
  await once(desk, 'listening');
  process.env.TEST_SERVERS_URL = `http://127.0.0.1:${desk.address().port}/${secret}`;

  globalThis.stopTestServers = async () => {
    desk.close();
    desk.closeAllConnections();
    await Promise.allSettled([...started.values()].map(async (server) => (await server).stop?.()));
  };
}
