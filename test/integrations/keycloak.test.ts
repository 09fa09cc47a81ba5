import { createHmac } from 'node:crypto';
import { snippets } from '../support/snippets.js';
import { until } from '../support/until.js';
import { startKeycloak } from './support/keycloak-server.js';
import { run, start, type Started } from './support/shell.js';
import { Visitor } from './support/visitor.js';
import { startWatchedPorchlight, type WatchedPorchlight } from './support/watched-porchlight.js';

const PASSWORD = 'the old password';
const NEW_PASSWORD = { 'password-new': 'a fresh pass phrase', 'password-confirm': 'a fresh pass phrase' };
const [install, switchOn, addServiceAccount, followRevocations, ...unrun] = snippets('docs/keycloak.md');

let porchlight: WatchedPorchlight;
let keycloak: Awaited<ReturnType<typeof startKeycloak>>;
let follower: Started;

beforeAll(async () => {
  porchlight = await startWatchedPorchlight('shop');
  const realm = {
    realm: 'shop',
    enabled: true,
    sslRequired: 'none',
    resetPasswordAllowed: true,
    smtpServer: { host: '127.0.0.1', port: String(porchlight.smtp.port), from: 'keycloak@example.com' },
    clients: [{ clientId: 'web', publicClient: true, redirectUris: ['*'], directAccessGrantsEnabled: true }],
  };
  keycloak = await startKeycloak(realm, install.code, {
    ...porchlight.env,
    KEYCLOAK_CLIENT_SECRET: 'test-secret',
  });
  await run(switchOn.code + addServiceAccount.code, keycloak.env);
  follower = start(followRevocations.code, { ...keycloak.env, HOME: keycloak.env.KEYCLOAK_HOME });
}, 900_000);

afterAll(async () => {
  await follower?.stop();
  await keycloak?.stop();
  await porchlight?.stop();
});

async function addUser(username: string, more: object = {}): Promise<string> {
  await keycloak.admin('POST', 'users', {
    ...{ username, email: `${username}@example.com`, firstName: 'Zoë', lastName: 'Example', enabled: true },
    credentials: [{ type: 'password', value: PASSWORD }],
    ...more,
  });
  return (await keycloak.admin('GET', `users?exact=true&username=${username}`))[0].id;
}

// Any page of Keycloak's own will do as the client's.
const callback = () => `${keycloak.url}/realms/shop`;
const isSignedIn = ({ page }: Visitor) => new URL(page.url).searchParams.has('code');

function authorize(visitor: Visitor, more: Record<string, string> = {}) {
  const query = new URLSearchParams({
    client_id: 'web',
    response_type: 'code',
    redirect_uri: callback(),
    ...more,
  });
  return visitor.open(`${keycloak.url}/realms/shop/protocol/openid-connect/auth?${query}`);
}

async function signIn(visitor: Visitor, username: string, password = PASSWORD, more = {}) {
  await authorize(visitor, more);
  await visitor.submit({ username, password });
  return visitor;
}

function tokensOf({ page }: Visitor) {
  const code = new URL(page.url).searchParams.get('code');
  return keycloak.token({
    grant_type: 'authorization_code',
    client_id: 'web',
    code,
    redirect_uri: callback(),
  });
}

const kindsOf = (userId: string) =>
  porchlight.events.filter((event) => event.userId === userId).map((event) => event.reason ?? event.type);

function oneTimeCode(secret: string): string {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000)));
  const digest = createHmac('sha1', secret).update(counter).digest();
  return String((digest.readUInt32BE(digest[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

test('the manual has no snippet that is not run', () => expect(unrun).toEqual([]));

test('a login through the form is published once, with its contact, browser and session', async () => {
  const userId = await addUser('ada');
  const owner = Visitor.owner();
  owner.headers['sec-ch-ua-platform'] = '"Windows"';
  const tokens = await tokensOf(await signIn(owner, 'ada'));
  expect(await porchlight.event({ userId })).toEqual({
    ...{ id: expect.any(String), time: expect.any(Number), app: 'shop', type: 'login', outcome: 'success' },
    ...{ userId, username: 'ada', email: 'ada@example.com', name: 'Zoë Example', ip: '62.156.6.10' },
    userAgent: owner.headers['user-agent'],
    clientHints: { 'sec-ch-ua-platform': '"Windows"' },
    deviceId: owner.cookies.get('porchlight_device'),
    sessionId: tokens.session_state,
  });
  expect(owner.setCookies.find((line) => line.startsWith('porchlight_device='))).toMatch(
    /Path=\/;Max-Age=34560000;HttpOnly;SameSite=Lax/,
  );
  await porchlight.statusBecomes(tokens.session_state, 'active');

  await authorize(owner);
  expect(isSignedIn(owner)).toBe(true);
  await owner.open(`${keycloak.url}/realms/shop/protocol/openid-connect/logout`);
  await owner.submit({ confirmLogout: 'Logout' });
  await porchlight.event({ userId, type: 'logout', sessionId: tokens.session_state });

  await signIn(owner, 'ada', 'a typo');
  const failure = await porchlight.event({ userId, outcome: 'failure' });
  expect(failure).toMatchObject({
    deviceId: owner.cookies.get('porchlight_device'),
    userAgent: expect.any(String),
  });
  expect(kindsOf(userId)).toEqual(['login', 'logout', 'bad_password']);
});

test('only attempts at a password are failures', async () => {
  const userId = await addUser('disabled', { enabled: false });
  const before = porchlight.events.length;
  await authorize(Visitor.owner(), { client_id: 'no-such-client' });
  await signIn(Visitor.owner(), 'nobody');
  await signIn(Visitor.owner(), 'disabled');
  await porchlight.event({ userId });
  expect(porchlight.events.slice(before)).toMatchObject([
    { username: 'nobody', reason: 'unknown_user' },
    { username: 'disabled', reason: 'locked' },
  ]);
});

test("a user's own changes name their session, and an administrator's reset names none", async () => {
  const userId = await addUser('bea');
  const owner = await signIn(Visitor.owner(), 'bea');
  const { session_state: sessionId, access_token: accessToken } = await tokensOf(owner);

  await authorize(owner, { kc_action: 'UPDATE_PASSWORD' });
  await owner.submit(NEW_PASSWORD);
  await authorize(owner, { kc_action: 'CONFIGURE_TOTP' });
  const secret = /name="totpSecret" value="([^"]+)"/.exec(owner.page.text)[1];
  await owner.submit({ totp: oneTimeCode(secret), userLabel: 'phone' });
  const profile = await keycloak.call(accessToken, 'GET', '/realms/shop/account');
  await keycloak.call(accessToken, 'POST', '/realms/shop/account', { ...profile, email: 'new@example.com' });
  await (await signIn(Visitor.owner(), 'bea', NEW_PASSWORD['password-new'])).submit({ otp: 'wrong' });
  await keycloak.admin('PUT', `users/${userId}/reset-password`, { type: 'password', value: PASSWORD });
  const otp = (await keycloak.admin('GET', `users/${userId}/credentials`)).find(({ type }) => type === 'otp');
  await keycloak.admin('DELETE', `users/${userId}/credentials/${otp.id}`);

  await porchlight.event({ userId, type: 'mfa_changed', ip: undefined });
  const events = porchlight.events.filter((event) => event.userId === userId);
  expect(events.map((event) => [event.reason ?? event.type, event.sessionId])).toEqual([
    ['login', sessionId],
    ['password_changed', sessionId],
    ['mfa_changed', sessionId],
    ['email_changed', sessionId],
    ['mfa_failed', undefined],
    ['password_changed', undefined],
    ['mfa_changed', undefined],
  ]);
  expect(events[3].email).toBe('new@example.com');
});

test('a password changed on the way in is no reset, but "Forgot password" is', async () => {
  const userId = await addUser('cyd', { requiredActions: ['UPDATE_PASSWORD'] });
  await (await signIn(Visitor.owner(), 'cyd')).submit(NEW_PASSWORD);
  const { sessionId } = await porchlight.event({ userId, type: 'login' });
  await porchlight.event({ userId, type: 'password_changed', sessionId });

  const owner = Visitor.owner();
  await authorize(owner);
  await owner.follow(/Forgot Password/i);
  await owner.submit({ username: 'cyd' });
  const mail = await porchlight.smtp.waitFor(
    ({ to, subject }) => to[0] === 'cyd@example.com' && subject === 'Reset password',
  );
  await owner.open(mail.links[0]);
  await owner.submit(NEW_PASSWORD);
  await porchlight.event({ userId, type: 'password_changed', sessionId: undefined });
});

test('"No, it wasn\'t me" ends the Keycloak session and the password, and the owner gets back in', async () => {
  const userId = await addUser('dee');
  await porchlight.giveHistory('dee', userId);
  const intruder = await signIn(Visitor.stranger(), 'dee', PASSWORD, { scope: 'offline_access' });
  const { refresh_token: offlineToken } = await tokensOf(intruder);
  const refresh = () =>
    keycloak.token({ grant_type: 'refresh_token', client_id: 'web', refresh_token: offlineToken });
  expect(await refresh()).toHaveProperty('access_token');

  await porchlight.answerMail('dee', 'no');
  await until(() => follower.output().includes(`for user ${userId}`));
  expect(await refresh()).toMatchObject({ error: 'invalid_grant' });
  expect(isSignedIn(await signIn(intruder, 'dee'))).toBe(false);

  const owner = Visitor.owner();
  const mail = await porchlight.smtp.waitFor(({ subject }) => subject === 'Update Your Account');
  await owner.open(mail.links[0]);
  await owner.follow(/proceed/);
  await owner.submit(NEW_PASSWORD);
  await porchlight.event({ userId, type: 'password_changed', sessionId: undefined });
  const { session_state: sessionId } = await tokensOf(
    await signIn(owner, 'dee', NEW_PASSWORD['password-new']),
  );
  await porchlight.statusBecomes(sessionId, 'active');
  expect(kindsOf(userId)).toEqual(['login', 'bad_password', 'password_changed', 'login']);
});

test('revoking a device signs its browser out and keeps the password', async () => {
  const userId = await addUser('eve');
  const owner = await signIn(Visitor.owner(), 'eve');
  const device = await until(async () => (await porchlight.get(`users/${userId}/devices`)).items[0]);
  await porchlight.server.api('DELETE', `/v1/users/${userId}/devices/${device.id}?app=shop`);
  await until(() => follower.output().includes(`for user ${userId}`));
  await authorize(owner);
  expect(isSignedIn(owner)).toBe(false);
  await owner.submit({ username: 'eve', password: PASSWORD });
  expect(isSignedIn(owner)).toBe(true);
});

test('in an outage logins go on, and a shutdown sends what was waiting', async () => {
  const userId = await addUser('fay');
  porchlight.outage.on = true;
  const grant = { grant_type: 'password', client_id: 'web', username: 'fay', password: PASSWORD };
  expect(await keycloak.token(grant)).toHaveProperty('access_token');
  await until(() => keycloak.output().includes('will be sent again'));
  porchlight.outage.on = false;
  await keycloak.stop();
  expect(kindsOf(userId)).toEqual(['login']);
  expect(await porchlight.event({ userId })).not.toHaveProperty('deviceId');
  expect(keycloak.output()).not.toMatch(/Dropped|Failed to send/);
});
