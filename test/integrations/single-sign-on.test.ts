// The console and Kafka share one Keycloak, because it takes long to start.
import type { Browser, Page } from 'playwright-core';
import { launchBrowser, seriousViolations } from '../support/browser.js';
import { messagesOf, useBuses } from '../support/bus.js';
import { uniqueKafkaEnv } from '../support/kafka.js';
import { history, intruder } from '../support/logins.js';
import { ADMIN_TOKEN, type Porchlight, runPorchlight, startPorchlight } from '../support/porchlight.js';
import { freePorts } from '../support/servers/kafka-config.js';
import { snippets } from '../support/snippets.js';
import { until } from '../support/until.js';
import { startKeycloak } from './support/keycloak-server.js';
import { startOAuthKafka } from './support/oauth-kafka.js';
import { run } from './support/shell.js';

const PASSWORD = 'a pass phrase';
const TOKEN_SECONDS = 25;
const STAFF = { vera: 'viewer', sam: 'support', ada: 'admin', nick: undefined };

const serviceClient = (clientId: string, audience: string) => ({
  clientId,
  secret: 'test-secret',
  serviceAccountsEnabled: true,
  attributes: { 'access.token.lifespan': String(TOKEN_SECONDS) },
  protocolMappers: [
    {
      name: 'audience',
      protocol: 'openid-connect',
      protocolMapper: 'oidc-audience-mapper',
      config: { 'included.custom.audience': audience, 'access.token.claim': 'true' },
    },
  ],
});
const REALM = {
  realm: 'staff',
  enabled: true,
  sslRequired: 'none',
  roles: { realm: [{ name: 'admin' }] },
  clients: [serviceClient('pipeline', 'kafka'), serviceClient('other', 'something-else')],
  users: Object.keys(STAFF).map((username) => ({
    username,
    enabled: true,
    email: `${username}@shop.example`,
    emailVerified: true,
    firstName: username,
    lastName: 'Staff',
    // Being an admin of something else must give no role in the console.
    realmRoles: ['admin'],
    credentials: [{ type: 'password', value: PASSWORD }],
  })),
};

let keycloak: Awaited<ReturnType<typeof startKeycloak>>;
let kafka: Awaited<ReturnType<typeof startOAuthKafka>>;
let node: Porchlight, browser: Browser, consoleUrl: string, startedAtMs: number;

async function addConsoleClient() {
  await run(snippets('docs/sign-in.md').find(({ code }) => code.includes('kcadm'))!.code, keycloak.env);
  const [client] = await keycloak.admin('GET', 'clients?clientId=porchlight');
  for (const [username, role] of Object.entries(STAFF).filter(([, role]) => role)) {
    const [user] = await keycloak.admin('GET', `users?exact=true&username=${username}`);
    const roles = [await keycloak.admin('GET', `clients/${client.id}/roles/${role}`)];
    await keycloak.admin('POST', `users/${user.id}/role-mappings/clients/${client.id}`, roles);
  }
}

beforeAll(async () => {
  const [port] = await freePorts(1);
  // Another site than Keycloak's 127.0.0.1, so that the browser applies its rules for cookies between sites.
  const shared = {
    PORCHLIGHT_PUBLIC_URL: `http://localhost:${port}`,
    PORCHLIGHT_OIDC_CLIENT_SECRET: 'test-secret',
  };
  consoleUrl = `${shared.PORCHLIGHT_PUBLIC_URL}/console`;
  keycloak = await startKeycloak(REALM, '"$KEYCLOAK_HOME/bin/kc.sh" build', shared);
  const issuer = `${keycloak.url}/realms/staff`;
  await Promise.all([addConsoleClient(), startOAuthKafka(issuer).then((started) => (kafka = started))]);
  node = await startPorchlight({
    env: {
      ...shared,
      ...uniqueKafkaEnv(kafka.oauthBrokers),
      PORT: String(port),
      PORCHLIGHT_OIDC_ISSUER: issuer,
      PORCHLIGHT_OIDC_CLIENT_ID: 'porchlight',
      KAFKA_SASL_MECHANISM: 'OAUTHBEARER',
      KAFKA_OAUTH_TOKEN_URL: `${issuer}/protocol/openid-connect/token`,
      KAFKA_OAUTH_CLIENT_ID: 'pipeline',
      KAFKA_OAUTH_CLIENT_SECRET: 'test-secret',
      KAFKA_OAUTH_EXTENSIONS: 'logicalCluster=lkc-1,identityPoolId=pool-1',
    },
  });
  startedAtMs = Date.now();
  await node.publish([...history('ana'), intruder('ana')]);
  await until(async () => (await node.sessionStatus('ana-intruder')) === 'unverified');
  browser = await launchBrowser();
}, 900_000);

afterAll(async () => {
  await browser?.close();
  await node?.stop();
  await Promise.all([kafka?.stop(), keycloak?.stop()]);
});

async function signIn(username: string, path = ''): Promise<Page> {
  const page = await (await browser.newContext()).newPage();
  await page.goto(consoleUrl + path);
  await page.getByRole('link', { name: 'Continue with single sign-on' }).click();
  await page.locator('#username').fill(username);
  await page.locator('#password').fill(PASSWORD);
  await page.locator('#kc-login').click();
  await page.waitForURL(`${consoleUrl}**`);
  return page;
}

/** Posts as a form of the page would, whether or not the page offers it. */
async function post(page: Page, path: string, form: object) {
  const csrf = await page.locator('[name=csrf]').first().inputValue();
  return (await page.request.post(consoleUrl + path, { form: { csrf, ...form }, maxRedirects: 0 })).status();
}

const lastAuditEntry = async () =>
  (await node.db.query<any>('select * from porchlight.audit_log order by id desc limit 1')).rows[0];

describe('the console', () => {
  test('takes a viewer to the page that was asked for, and lets them change nothing', async () => {
    const page = await signIn('vera', '/accounts?q=ana');
    expect(page.url()).toContain('/console/accounts');
    expect(await page.locator('header').innerText()).toContain('vera@shop.example · viewer');
    await page.goto(consoleUrl);
    expect(await page.locator('main form[method=post] button').count()).toBeGreaterThan(0);
    expect(await page.locator('main form[method=post] button:enabled').count()).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);
    expect(await post(page, '/attack-mode', { mode: 'on' })).toBe(403);
    expect(await post(page, '/accounts/sign-out', { account: 'id:ana' })).toBe(403);
    expect(await node.sessionStatus('ana-intruder')).toBe('unverified');

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.getByRole('link', { name: 'Continue with single sign-on' }).waitFor();
    expect(await seriousViolations(page)).toEqual([]);
  });

  test('lets support sign an account out, in their own name, and no more', async () => {
    const page = await signIn('sam', '/accounts?q=ana');
    await page.getByRole('button', { name: 'Sign out everywhere', exact: true }).click();
    await page.getByRole('button', { name: /^Yes, sign out/ }).click();
    await until(async () => (await node.sessionStatus('ana-intruder')) === 'revoked');
    await until(async () => (await lastAuditEntry()).account !== null);
    expect((await lastAuditEntry()).actor).toBe('sam@shop.example (single sign-on, 127.0.0.1)');
    await page.goto(consoleUrl);
    expect(await post(page, '/attack-mode', { mode: 'on' })).toBe(403);
  });

  test('lets an admin change the site, and shows who did', async () => {
    const page = await signIn('ada');
    expect((await lastAuditEntry()).subject).toMatch(/^admin, id [\da-f-]{36}$/);
    expect(await post(page, '/attack-mode', { mode: 'on' })).toBe(303);
    await page.goto(`${consoleUrl}/audit`);
    expect(await page.locator('tbody tr').first().innerText()).toContain('ada@shop.example (single sign-on');
  });

  test('turns away someone without a role', async () => {
    const page = await signIn('nick');
    expect(await page.getByRole('alert').innerText()).toContain(
      'You are nick@shop.example, but the provider gave you no role',
    );
    expect((await lastAuditEntry()).action).toBe('sign_in_refused');
    expect((await page.goto(consoleUrl))!.status()).toBe(401);
  });

  test("takes the provider's answer only once, and only in the browser that asked", async () => {
    const page = await signIn('ada');
    const answer = page.waitForRequest(/oidc-callback\?/);
    await page.goto(`${consoleUrl}/oidc-start`);
    const url = (await answer).url();
    const other = await (await browser.newContext()).newPage();
    for (const visitor of [page, other]) expect((await visitor.goto(url))!.status()).toBe(400);
    expect((await other.goto(consoleUrl))!.status()).toBe(401);
  });
});

describe('Kafka', () => {
  const open = useBuses();

  test.each([
    [{ KAFKA_OAUTH_CLIENT_ID: 'other' }, /Kafka refused the login \(its token: .*invalid_token/],
    [{ KAFKA_OAUTH_CLIENT_SECRET: 'wrong' }, /no token for Kafka: .* gave no access token \(\w+_client/],
  ])('with %j stops the start', async (env, message) => {
    expect((await runPorchlight(['serve', 'enricher'], { ...node.env, PORT: '0', ...env })).stderr).toMatch(
      message,
    );
  });

  test('goes on with new tokens after the first has expired', async () => {
    await until(() => Date.now() > startedAtMs + TOKEN_SECONDS * 1000);
    await node.publish([...history('ben'), intruder('ben')]);
    await until(async () => (await node.sessionStatus('ben-intruder')) !== 'unknown');
    expect(node.output()).not.toMatch(/SASL|Closed connection/);
  });

  test('with a quota is reported as throttling, and nothing is written twice', async () => {
    await kafka.limitProducers(40_000);
    const { bus, topics, read, logged } = await open({
      ...uniqueKafkaEnv(kafka.brokers),
      KAFKA_PARTITIONS: '1',
    });
    await bus.publish(topics.events, messagesOf(['large'.padEnd(950_000)]));
    expect(logged.join()).toContain('Kafka is throttling Porchlight');
    const publishSmall = () => bus.publish(topics.events, messagesOf(['small']));
    await expect(publishSmall()).rejects.toThrow('Kafka is throttling the topic');
    await until(() => publishSmall().then(() => true));
    expect((await (await read()).items(2)).map(({ text }) => text?.trim())).toEqual(['large', 'small']);
  });
});

test('when the provider is down, sessions go on and the token opens the console', async () => {
  const signedIn = await signIn('vera');
  await keycloak.stop();
  expect((await signedIn.goto(consoleUrl))!.status()).toBe(200);

  const page = await (await browser.newContext()).newPage();
  await page.goto(`${consoleUrl}/audit`);
  await page.getByRole('link', { name: 'Continue with single sign-on' }).click();
  expect(await page.getByRole('alert').innerText()).toContain('The sign-in provider cannot be reached');
  await page.getByLabel('Admin token').fill(ADMIN_TOKEN);
  await page.getByLabel('Your name').fill('ada@shop.example');
  await page.getByRole('button', { name: 'Sign in' }).click();
  expect(await page.locator('tbody tr').first().innerText()).toContain(
    'ada@shop.example (admin token, 127.0.0.1)',
  );
});
