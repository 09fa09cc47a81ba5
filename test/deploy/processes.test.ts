import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { describeWithKafka, uniqueKafkaEnv } from '../support/kafka.js';
import { history, intruder } from '../support/logins.js';
import { type Porchlight, startPorchlight } from '../support/porchlight.js';
import { createTestDatabase } from '../support/postgres.js';
import { startSmtp, type TestSmtp } from '../support/smtp.js';
import { snippets } from '../support/snippets.js';
import { until } from '../support/until.js';
import { interpolate, manifests, ownServices, panelQueries, read, rules } from './files.js';

/** Runs the manual's lines for `.env`, twice: the second time must change nothing. */
function makeSecrets() {
  const cwd = mkdtempSync(join(tmpdir(), 'porchlight-env-'));
  const [first, second] = [1, 2].map(() => {
    execFileSync('sh', ['-c', snippets('docs/deploying.md')[0].code], { cwd });
    return parse(readFileSync(join(cwd, '.env')));
  });
  rmSync(cwd, { recursive: true });
  expect(second).toEqual(first);
  return first;
}

describeWithKafka("the Compose file's services, as separate processes", () => {
  const running: Record<string, Porchlight> = {};
  let database: Awaited<ReturnType<typeof createTestDatabase>>;
  let smtp: TestSmtp;

  beforeAll(async () => {
    [database, smtp] = await Promise.all([createTestDatabase({ migrated: false }), startSmtp()]);
    const dotEnv = makeSecrets();
    // Only what names a container's place on the network is replaced.
    const here = {
      ...uniqueKafkaEnv(),
      DATABASE_URL: database.url,
      SMTP_URL: smtp.url,
      HOST: '127.0.0.1',
      PORT: '0',
    };
    const starts = ownServices.map(async ([name, { command, environment }]) => {
      expect(command[0]).toBe('serve');
      const env = { ...dotEnv, ...interpolate(environment, dotEnv), NODE_ENV: 'production', ...here };
      running[name] = await startPorchlight({ env, services: command.slice(1) });
    });
    await Promise.allSettled(starts);
    await Promise.all(starts);
  }, 180_000);

  afterAll(async () => {
    await Promise.all(Object.values(running).map((service) => service.stop()));
    await Promise.all([database?.drop(), smtp?.close()]);
  });

  test("a stranger's login becomes a mail whose link opens behind the ingress", async () => {
    await running.api.publish([...history('ada'), intruder('ada')]);
    const link = new URL((await smtp.waitFor(({ to }) => to[0] === 'ada@example.com', 45_000)).links[0]);
    const [{ path }] = manifests.find(({ kind }) => kind === 'Ingress').spec.rules[0].http.paths;
    expect(link.href).toContain(`http://localhost:8080${path}/`);
    expect((await running.web.api('GET', link.pathname + link.search)).status).toBe(200);
  });

  test("each is ready, by the image's own health check", async () => {
    const [, ...args] = JSON.parse(/^ +CMD (\[.*\])$/m.exec(read('infra/Dockerfile'))[1]);
    for (const [name, { url, api }] of Object.entries(running)) {
      await until(async () => (await api('GET', '/readyz')).body.services?.join() === name);
      expect(spawnSync(process.execPath, args, { env: { PORT: new URL(url).port } }).status).toBe(0);
    }
  });

  test('every metric and label that the rules and the dashboard use is served', async () => {
    const pages = await Promise.all(Object.values(running).map(({ api }) => api('GET', '/metrics')));
    const series = pages.flatMap(({ body }) => body.split('\n'));
    const queries: string[] = [...rules.map(({ expr }) => expr), ...panelQueries];
    const missing = queries.flatMap((query) => {
      const grouped = [...query.matchAll(/by \((.+?)\)/g)].flatMap((match) => match[1].split(', '));
      const selectors = [...query.matchAll(/\b([a-z]+_[a-z_]+)\b(?!\()(?:\{(.*?)\})?/g)];
      return selectors.flatMap(([selector, name, matchers = '']) => {
        // Prometheus adds `job` itself.
        const parts = matchers.split(',').filter((matcher) => !matcher.startsWith('job='));
        const wanted = [
          ...parts.map((part) => part.replace('!=', '=')),
          ...grouped.map((label) => `${label}="`),
        ];
        const fits = (line: string) =>
          line.split(/[{ ]/)[0] === name && wanted.every((part) => line.includes(part));
        return series.some(fits) ? [] : [selector];
      });
    });
    expect(missing).toEqual([]);
  });

  test('each stops cleanly on SIGTERM', async () => {
    const codes = await Promise.all(Object.values(running).map((service) => service.stop()));
    expect(codes).toEqual(ownServices.map(() => 0));
  });
});
