import { ACCEPTED, startStandIn } from '../../sdk/stand-in.js';
import { FIREFOX } from '../../sdk/visitor.js';
import { freePorts } from '../../support/servers/kafka-config.js';
import { until } from '../../support/until.js';
import { createRuntimes } from './runtimes.js';

// Each way of sending has a client of its own, which lives as long as the Worker does.
const WORKER = `
  import { createPorchlight } from '@porchlight/sdk';
  const clients = {};
  export default {
    async fetch(request, _env, ctx) {
      const [, way, userId] = new URL(request.url).pathname.split('/');
      if (!way) return new Response(typeof process);
      const porchlight = (clients[way] ??= createPorchlight());
      const waitUntil = way === 'wait' ? (work) => ctx.waitUntil(work) : undefined;
      porchlight.publish({ outcome: 'success', userId, request }, { waitUntil });
      return Response.json(way === 'flush' ? await porchlight.flush() : null);
    },
  };`;

const { project, workerd } = createRuntimes();
let porchlight, worker, url;
let failures = 0;
const delivered = [];

beforeAll(async () => {
  await project.addSdk();
  project.write('worker.js', WORKER);
  porchlight = await startStandIn(({ json }) => {
    if (failures > 0 && failures--) return { status: 503 };
    delivered.push(...json);
    return ACCEPTED;
  });
  const [PORT] = await freePorts(1);
  worker = await workerd('worker.js', { PORT, PORCHLIGHT_URL: porchlight.url, PORCHLIGHT_API_KEY: 'key' });
  url = `http://127.0.0.1:${PORT}`;
  await until(() => fetch(url));
});
afterAll(() => (porchlight?.close(), project.remove()));

const headers = { 'user-agent': FIREFOX, 'cf-connecting-ip': '203.0.113.7', 'x-forwarded-for': '192.0.2.1' };
const login = async (way, userId) => (await fetch(`${url}/${way}/${userId}`, { headers })).json();
const eventOf = (userId) => delivered.find((event) => event.userId === userId);

test('the Worker has none of Node', async () => expect(await (await fetch(url)).text()).toBe('undefined'));

test('with waitUntil, the events of concurrent requests arrive after the response, through a fault', async () => {
  failures = 3;
  const users = ['a', 'b', 'c', 'd'];
  await Promise.all(users.map((user) => login('wait', user)));
  await until(() => users.every(eventOf));
  expect(eventOf('a')).toMatchObject({ ip: '203.0.113.7', userAgent: FIREFOX });
});

test('flush can be awaited instead', async () => {
  expect(await login('flush', 'e')).toBe(true);
  expect(eventOf('e')).toBeDefined();
  expect(worker.printed()).not.toContain('may be lost');
});

test('with neither, it says that events may be lost', async () => {
  await login('forget', 'f');
  await until(() => worker.printed().includes('pass waitUntil, or await flush()'));
});
