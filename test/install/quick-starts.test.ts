import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { NO, press } from '../support/answer.js';
import { describeWithKafka, uniqueKafkaEnv } from '../support/kafka.js';
import { startPorchlight } from '../support/porchlight.js';
import { freePorts } from '../support/servers/kafka-config.js';
import { startSmtp } from '../support/smtp.js';
import { snippets } from '../support/snippets.js';
import { until } from '../support/until.js';
import { createProject, ROOT } from '../sdk/new-project.js';
import { FAR_AWAY, revokeDeviceOf, visitor } from '../sdk/visitor.js';

const unclaimed = [...snippets('docs/integrating.md'), ...snippets('docs/sdk.md')];
function under(heading) {
  const index = unclaimed.findIndex((snippet) => snippet.heading === heading);
  if (index < 0) throw new Error(`No snippet is left under "${heading}"`);
  return unclaimed.splice(index, 1)[0].code;
}
const page = {
  pack: under('Before you start'),
  install: under('Before you start'),
  betterAuth: under('Better Auth'),
  betterAuthClient: under('Better Auth'),
  people: under('Throw an intruder out'),
  takeover: under('Throw an intruder out'),
  thrownOut: under('Throw an intruder out'),
  report: under('Plain HTTP'),
  assess: under('Plain HTTP'),
  plainKafka: under('Plain Kafka'),
  session: under('Sessions and revocations'),
  webhook: under('Sessions and revocations'),
  guard: under('Any Fetch handler'),
  client: under('The client alone'),
  password: under('Checking new passwords'),
};
// The conformance suite runs these examples.
const excerpts = [
  ['better-auth.js', page.betterAuth],
  ['next-auth/', under('Auth.js')],
  ['authjs.js', under('Auth.js')],
  ['express.js', under('Express')],
  ['fastify.js', under('Fastify')],
  ['hono.js', under('Hono')],
  ['next/', under('Next.js') + under('Next.js')],
];

const YOUR_APP = `
  export const endSessions = async (...args) => console.log(JSON.stringify(args));
  export const findSession = ({ headers }) => ({ mark: JSON.parse(headers.get('mark')), signOut: () => console.log('out') });
  export const route = (request, guard) => Response.json(guard.sessionId ?? guard.success({ userId: 'fetch' }));`;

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

test.each(excerpts)('each line of the quick start is in the example %s', (example, code) => {
  const folder = join(ROOT, 'packages/sdk/examples');
  const squeeze = (text) => text.replace(/ \/\/ .*|^\s*\/\/.*/gm, '').replace(/\s+/g, '');
  const source = readdirSync(folder, { recursive: true })
    .filter((name) => name.startsWith(example) && name.endsWith('.js'))
    .map((name) => squeeze(readFileSync(join(folder, name), 'utf8')))
    .join('\n');
  expect(code.split('\n').filter((line) => !source.includes(squeeze(line)))).toEqual([]);
});

describe('the packed SDK, alone in a new project', () => {
  test("brings none of the server's dependencies", () => {
    const packages = readdirSync(join(project.folder, 'node_modules')).filter(
      (name) => !name.startsWith('.'),
    );
    expect(packages).toEqual(['@porchlight', 'standardwebhooks']);
  });

  test.each(['@porchlight/sdk/core', '@porchlight/sdk', '@porchlight/sdk/hono'])(
    '%s bundles to under 50 kB, with nothing of Node',
    (entry) => {
      const stdin = { contents: `export { createPorchlight } from '${entry}';`, resolveDir: project.folder };
      const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
      expect(outputFiles[0].contents.length).toBeLessThan(50_000);
    },
  );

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
  let server, smtp, webhookPort;

  async function serve(code, port) {
    const app = project.serve(code, {
      ...envOf(server),
      ...webhook,
      APP_PORT: port,
      PORT: port,
    });
    const url = `http://127.0.0.1:${port}`;
    await until(() => fetch(url));
    return { ...app, url };
  }

  beforeAll(async () => {
    project.link('express', 'fastify', 'better-auth', 'hono', '@hono', '@auth');
    smtp = await startSmtp();
    webhookPort = await freePort();
    const PORCHLIGHT_REVOCATION_WEBHOOK_URL = `http://127.0.0.1:${webhookPort}/webhooks/porchlight`;
    server = await startPorchlight({
      env: {
        ...webhook,
        PORCHLIGHT_REVOCATION_WEBHOOK_URL,
        SMTP_URL: smtp.url,
        PORCHLIGHT_MAIL_FROM: 'porchlight@example.com',
        PORCHLIGHT_CHALLENGE_WORK: '1',
      },
    });
  });
  afterAll(() => Promise.all([server?.stop(), smtp?.close()]));

  test("the SDK's types fit those of the frameworks", async () => {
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
    const others = `import * as forAuthJs from '@porchlight/sdk/authjs';
      import * as forBetterAuth from '@porchlight/sdk/better-auth';
      import * as forHono from '@porchlight/sdk/hono';
      import { Auth } from '@auth/core';
      import { betterAuth } from 'better-auth';
      import { Hono } from 'hono';
      const [authJs, plugin, hono] = [forAuthJs.createPorchlight(), forBetterAuth.createPorchlight(), forHono.createPorchlight()];
      authJs.handler((request) => Auth(request, authJs.config({ providers: [] }, request)));
      const auth = betterAuth({ plugins: [plugin] });
      new Hono().use(hono.middleware({ mark: () => undefined, signOut: () => undefined })).get('/', hono.screen(), async (c) => {
        // @ts-expect-error
        c.var.porchlight.report('no such event');
        return c.json(await plugin.isVerified(await auth.api.getSession({ headers: c.req.raw.headers })));
      });`;
    expect((await typeCheck({ 'c.mts': code, 'd.mts': others }, '--skipLibCheck')).stdout).toBe('');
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

  test('a Fetch handler sets the cookie, and signs a revoked session out', async () => {
    project.write('handler.js', page.guard);
    const call = (mark = 'null') =>
      project.node(
        `import { handle } from './handler.js';
        const headers = { mark: ${JSON.stringify(mark)}, 'x-forwarded-for': '203.0.113.7' };
        const response = await handle(new Request('http://localhost/', { headers }));
        console.log(response.headers.get('set-cookie'), await response.text());`,
        envOf(server),
      );
    const [, mark] = /^porchlight_device=.* (\{.*)\n$/.exec((await call()).stdout);
    await until(async () => (await server.sessionStatus(JSON.parse(mark).sessionId)) === 'active');
    await revokeDeviceOf(server, 'fetch');
    await until(async () => /^out\n.*session_revoked/.test((await call(mark)).stdout));
  });

  test('Better Auth goes from nothing to a thrown-out intruder, and its client solves a challenge', async () => {
    const PORT = await freePort();
    const app = await serve(page.betterAuth, PORT);
    const shell = async (code) => (await project.run('sh', ['-ec', page.people + code], { PORT })).stdout;
    const commentsOf = (code) => code.match(/(?<=# ).*\n/g).join('');
    // On a busy machine, Ada's sign-up may not have been judged when she asks for her card.
    expect((await shell(page.takeover)).replace(/^Not allowed/, 'Your card')).toBe(commentsOf(page.takeover));
    await press((await smtp.waitFor(({ subject }) => /confirm/i.test(subject))).links[0], NO);
    await until(async () => (await shell(page.thrownOut)) === commentsOf(page.thrownOut));

    await server.api('PUT', '/v1/attack-mode', { mode: 'on' });
    const signIn = `${page.betterAuthClient}
      const headers = { origin: '${app.url}', ...${JSON.stringify(FAR_AWAY)} };
      const attempt = (client) => client.signIn.email({ email: 'bo@example.com', password: 'a guess' }, { headers });
      for (const client of [createAuthClient(), authClient]) console.log((await attempt(client)).error.code);`;
    const codes = async () => (await project.node(signIn, { BETTER_AUTH_URL: app.url })).stdout;
    await until(async () => (await codes()) === 'CHALLENGE_REQUIRED\nINVALID_EMAIL_OR_PASSWORD\n');
  });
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
