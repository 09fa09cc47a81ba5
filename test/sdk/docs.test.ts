import { randomBytes } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithKafka, uniqueKafkaEnv } from '../support/kafka.js';
import { startPorchlight } from '../support/porchlight.js';
import { freePorts } from '../support/servers/kafka-config.js';
import { snippets } from '../support/snippets.js';
import { until } from '../support/until.js';
import { createProject, ROOT } from './new-project.js';
import { ABROAD, revokeDeviceOf, visitor } from './visitor.js';

const unclaimed = snippets('docs/integrating.md');
const under = (heading) =>
  unclaimed.splice(
    unclaimed.findIndex((snippet) => snippet.heading === heading),
    1,
  )[0].code;
const page = {
  report: under('Plain HTTP'),
  assess: under('Plain HTTP'),
  plainKafka: under('Plain Kafka'),
  pack: under('The Node SDK'),
  install: under('The Node SDK'),
  express: under('Express'),
  fastify: under('Fastify'),
  client: under('Without the middleware'),
  session: under('Sessions and revocations'),
  webhook: under('Sessions and revocations'),
  password: under('Checking new passwords'),
};

const YOUR_APP = `
  export const authenticate = async (id, password) => (password === 'right' ? { id, email: id + '@example.com' } : null);
  export const captchaSolved = (request) => request.body.captcha === 'solved';
  export const endSessions = async (...args) => console.log(JSON.stringify(args));`;

const project = createProject();
const freePort = async () => (await freePorts(1))[0];
const envOf = ({ url, apiKey }) => ({ PORCHLIGHT_URL: url, PORCHLIGHT_API_KEY: apiKey });

function typeCheck(files: Record<string, string>, ...more: string[]) {
  for (const [name, code] of Object.entries(files)) project.write(name, code);
  const flags = [
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    '--lib',
    'es2022',
    '--skipDefaultLibCheck',
    ...more,
  ];
  return project.run(process.execPath, [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    ...flags,
    ...Object.keys(files),
  ]);
}

beforeAll(async () => {
  await project.run('sh', ['-ec', page.pack], { YOUR_APP: project.folder }, ROOT);
  await project.run('sh', ['-ec', page.install]);
  project.write('your-app.js', YOUR_APP);
}, 120_000);
afterAll(() => project.remove());

test('every snippet of the page has a test here', () => expect(unclaimed).toEqual([]));

describe('the packed SDK, alone in a new project', () => {
  test("brings none of the server's dependencies", () => {
    const packages = readdirSync(join(project.folder, 'node_modules')).filter(
      (name) => !name.startsWith('.'),
    );
    expect(packages).toEqual(['@porchlight', '@zxcvbn-ts', 'standardwebhooks']);
  });

  test('type-checks as ESM and as CommonJS, with no other types', async () => {
    const code = `import { createPorchlight } from '@porchlight/sdk';
      createPorchlight().publish({ outcome: 'success', userId: 1n });
      // @ts-expect-error
      createPorchlight().publish({ outcome: 'maybe' });`;
    expect((await typeCheck({ 'a.mts': code, 'b.cts': code })).stdout).toBe('');
  });

  test('checks passwords, from import and from require', async () => {
    expect((await project.node(page.password)).stdout).toMatch(/^This is little more than .*\nAccepted\n$/);
    const required = `require('@porchlight/sdk').checkPassword('congratulations').then(({ code }) => console.log(code))`;
    expect((await project.node(required, {}, 'script.cjs')).stdout).toBe('dictionary_word\n');
  });

  test('lets a process end while Porchlight is down, and says what was lost', async () => {
    const code = `import { createPorchlight } from '@porchlight/sdk';
      createPorchlight().publish({ outcome: 'failure', ip: '203.0.113.7' });`;
    const { stderr } = await project.node(
      code,
      envOf({ url: `http://127.0.0.1:${await freePort()}`, apiKey: 'key' }),
    );
    expect(stderr).toMatch(/ECONNREFUSED[^]*events dropped so far: 1/);
  });
});

describe('against a running Porchlight', () => {
  const webhook = { PORCHLIGHT_WEBHOOK_SECRET: `whsec_${randomBytes(24).toString('base64')}` };
  let server, webhookPort;

  async function serve(code, port) {
    const app = project.serve(code, {
      ...envOf(server),
      ...webhook,
      APP_PORT: port,
      SESSION_SECRET: 's'.repeat(32),
    });
    const url = `http://127.0.0.1:${port}`;
    await until(() => fetch(url));
    return { ...app, url };
  }

  beforeAll(async () => {
    project.link('express', 'express-session', 'passport', 'passport-local', 'fastify', '@fastify');
    webhookPort = await freePort();
    const PORCHLIGHT_REVOCATION_WEBHOOK_URL = `http://127.0.0.1:${webhookPort}/webhooks/porchlight`;
    server = await startPorchlight({ env: { ...webhook, PORCHLIGHT_REVOCATION_WEBHOOK_URL } });
  });
  afterAll(() => server?.stop());

  test("the SDK's types fit those of Express and Fastify", async () => {
    project.link('@types');
    const code = `import { createPorchlight } from '@porchlight/sdk';
      import express, { type Request, type Response } from 'express';
      import Fastify from 'fastify';
      const porchlight = createPorchlight();
      express()
        .use(porchlight.middleware(), porchlight.requireVerified((_: Request, res: Response) => res.redirect('/')))
        .get('/', porchlight.requireVerified(), (req, res) => res.json({ status: req.porchlight.status }));
      Fastify()
        .addHook('onRequest', porchlight.middleware())
        .get('/', { preHandler: porchlight.requireVerified() }, async (request) => request.porchlight.status);`;
    expect((await typeCheck({ 'c.mts': code }, '--skipLibCheck')).stdout).toBe('');
  });

  test('curl reports a login, and its revocation reaches the webhook', async () => {
    const curl = async (code) => JSON.parse((await project.run('sh', ['-ec', code], envOf(server))).stdout);
    const app = await serve(page.webhook, webhookPort);
    expect(await curl(page.report)).toMatchObject({ accepted: 1, rejected: [] });
    expect(await curl(page.assess)).toMatchObject({ action: 'allow' });
    await until(async () => (await curl(page.session)).status === 'active');

    await revokeDeviceOf(server, '42');
    expect(JSON.parse(await until(app.printed))).toEqual(['42', ['handle-1001'], false]);
    expect((await visitor(app.url).post('/webhooks/porchlight')).status).toBe(400);
  });

  test.each(['express', 'fastify'])(
    'the %s example challenges, guards, signs out and stops',
    async (username) => {
      const app = await serve(page[username], await freePort());
      const [owner, stranger] = [visitor(app.url), visitor(app.url, ABROAD)];
      expect((await owner.post('/login', { username, password: 'right' })).text).toBe('Welcome');
      await until(async () => (await owner.get('/payment')).text === 'Your card');

      const guess = () => stranger.post('/login', { username, password: 'wrong' });
      for (let attempt = 0; attempt < 3; attempt++) await guess();
      await server.settled();
      await until(async () => (await guess()).text === 'Solve the CAPTCHA');

      await revokeDeviceOf(server, username);
      expect((await owner.get('/payment')).status).toBe(403);
      expect((await owner.get('/me')).status).toBe(401);
      expect(await app.stop()).toEqual([0, null]);
    },
  );
});

describeWithKafka('against a Porchlight on Kafka', () => {
  let server;

  // Other tests share the broker, so this one has a topic of its own.
  const run = (code) =>
    project.node(code.replace("'login-events'", 'process.env.KAFKA_EVENTS_TOPIC'), {
      ...server.env,
      ...envOf(server),
    });

  beforeAll(async () => {
    project.link('kafkajs');
    server = await startPorchlight({ env: uniqueKafkaEnv() });
  });
  afterAll(() => server?.stop());

  test('a plain producer is understood', async () => {
    await run(page.plainKafka);
    await until(async () => (await server.sessionStatus('handle-1002')) === 'active');
  });

  test('the SDK publishes there, and rounds no id', async () => {
    await until(async () => (await run(page.client)).stdout.includes(`${server.url}/`));
    expect((await server.api('GET', '/v1/users/9007199254740993/devices')).body.items).toHaveLength(1);
  });
});
