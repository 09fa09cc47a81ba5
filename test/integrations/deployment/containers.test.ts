import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { history, intruder } from '../../support/logins.js';
import { kafkaClasspath, QUICK_JVM } from '../../support/servers/kafka-jvm.js';
import { runSql } from '../../support/servers/postgres.js';
import { sharedServer } from '../../support/servers/shared.js';
import { startSmtp, type TestSmtp } from '../../support/smtp.js';
import { snippets } from '../../support/snippets.js';
import { until } from '../../support/until.js';
import { ROOT } from '../support/tools.js';
import { buildImage, type Image } from './image.js';
import { createNetwork } from './network.js';
import { runInSandbox } from './sandbox.js';
import { CONDA } from './tools.js';

const WITHIN_MS = 240_000;
const folder = mkdtempSync(join(tmpdir(), 'porchlight-image-'));
const networks: ReturnType<typeof createNetwork>[] = [];
let image: Image;
let smtp: TestSmtp;

beforeAll(async () => {
  [image, smtp] = await Promise.all([buildImage(folder), startSmtp()]);
}, 900_000);
afterEach(() => Promise.all(networks.splice(0).map((network) => network.close())));
afterAll(async () => {
  await smtp?.close();
  rmSync(folder, { recursive: true });
}, WITHIN_MS);

async function openNetwork(name: string, ports: Record<string, number>) {
  const network = createNetwork(join(folder, name), { ...ports, mail: 1025 });
  networks.push(network);
  await network.attach('mail', smtp.port);
  return network;
}

async function untilReady(network, name: string, container) {
  const isReady = () =>
    network.call(name, '/readyz').then(
      ({ status }) => status === 200,
      () => false,
    );
  await Promise.race([
    until(isReady, WITHIN_MS),
    container.exited.then(() => Promise.reject(new Error(`${name} ended:\n${container.output()}`))),
  ]);
}

/** An intruder's login becomes a mail, whose link opens. */
async function expectMainJob(network, { api, web, key, user }) {
  const published = await network.call(api, '/v1/events', { key, body: [...history(user), intruder(user)] });
  expect(published.status).toBe(202);
  const link = new URL((await smtp.waitFor(({ to }) => to[0] === `${user}@example.com`, WITHIN_MS)).links[0]);
  expect(await network.call(web, link.pathname)).toMatchObject({
    status: 200,
    text: expect.stringContaining('Was this you?'),
  });
}

test('the image runs as a plain user who can write nowhere in it', async () => {
  const probe =
    'id -u; for path in / /app /app/dist /usr/local/bin; do touch "$path/x" 2>/dev/null && echo "$path"; done; true';
  expect(await runInSandbox(image, ['sh', '-c', probe])).toBe('1000\n');
});

test('the image alone, with a volume, turns a takeover into a mail', async () => {
  const network = await openNetwork('alone', {});
  const key = 'the-api-key-0123456789';
  const env = { ...image.env, SMTP_URL: 'smtp://mail:1025', PORCHLIGHT_API_KEY: key };
  const writable = { '/data': join(image.root, 'data') };
  const container = network.start('all', 8080, { ...image, env, writable }, [
    ...image.entrypoint,
    ...image.cmd,
  ]);
  await untilReady(network, 'all', container);
  await expectMainJob(network, { api: 'all', web: 'all', key, user: 'ada' });
}, 600_000);

describe('Compose', () => {
  const project = join(folder, 'project');
  const config = () =>
    spawnSync(join(CONDA, 'bin/docker-compose'), ['config', '--format', 'json'], {
      cwd: project,
      encoding: 'utf8',
      env: {},
    });

  /** Apache Kafka's image turns its KAFKA_ variables into properties, formats its storage and starts. */
  async function startKafka(network, environment: Record<string, string>) {
    const home = join(folder, 'kafka');
    mkdirSync(join(home, 'data'), { recursive: true });
    const properties = Object.entries(environment).map(
      ([name, value]) => `${name.slice('KAFKA_'.length).toLowerCase().replaceAll('_', '.')}=${value}\n`,
    );
    writeFileSync(join(home, 'server.properties'), properties.join(''));
    for (const jar of (await kafkaClasspath()).split(delimiter))
      cpSync(jar, join(home, 'libs', basename(jar)));
    const java = `java ${QUICK_JVM.join(' ')} -cp '/opt/kafka/libs/*'`;
    const script = `${java} kafka.tools.StorageTool format -t porchlight-test-cluster -c /opt/kafka/server.properties &&
      exec ${java} kafka.Kafka /opt/kafka/server.properties`;
    const sandbox = {
      readOnly: { '/opt/kafka': home },
      writable: { [environment.KAFKA_LOG_DIRS]: join(home, 'data') },
      env: { PATH: '/usr/bin:/bin' },
    };
    const kafka = network.start('kafka', 19092, sandbox, ['sh', '-c', script]);
    await until(() => kafka.output().includes('Kafka Server started'), WITHIN_MS);
  }

  test('refuses to go without secrets, and with them each service runs on exactly its command and environment', async () => {
    mkdirSync(project);
    cpSync(join(ROOT, 'docker-compose.yml'), join(project, 'docker-compose.yml'));
    writeFileSync(join(project, '.env'), '');
    expect(config()).toMatchObject({ status: 1, stderr: expect.stringContaining('see docs/deploying.md') });
    execFileSync('sh', ['-c', snippets('docs/deploying.md')[0].code], { cwd: project });
    const { status, stdout, stderr } = config();
    expect([status, stderr]).toEqual([0, '']);
    const { services } = JSON.parse(stdout);

    const network = await openNetwork('compose', { postgres: 5432, kafka: 19092 });
    const { url } = await sharedServer('postgres');
    const { POSTGRES_USER: user, POSTGRES_PASSWORD: password } = services.postgres.environment;
    await runSql(url, `alter role ${user} password '${password}'`, `create database ${user}`);
    await network.attach('postgres', Number(new URL(url).port));
    await startKafka(network, services.kafka.environment);

    const own = Object.entries<any>(services).filter(([, service]) => service.build);
    expect(own).toHaveLength(6);
    await Promise.all(
      own.map(([name, { command, environment }]) => {
        const env = { ...image.env, ...environment };
        return untilReady(
          network,
          name,
          network.start(name, 8080, { ...image, env }, [...image.entrypoint, ...command]),
        );
      }),
    );
    await expectMainJob(network, {
      api: 'api',
      web: 'web',
      key: services.api.environment.PORCHLIGHT_API_KEY,
      user: 'ben',
    });
  }, 900_000);
});
