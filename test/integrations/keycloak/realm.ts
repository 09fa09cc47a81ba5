import { createHmac } from 'node:crypto';
import { snippets } from '../../support/snippets.js';
import { startKeycloak } from '../support/keycloak-server.js';
import { run } from '../support/shell.js';
import type { Visitor } from '../support/visitor.js';
import { startWatchedPorchlight, type WatchedPorchlight } from '../support/watched-porchlight.js';

export const PASSWORD = 'the old password';
export const NEW_PASSWORD = {
  'password-new': 'a fresh pass phrase',
  'password-confirm': 'a fresh pass phrase',
};
const [install, switchOn, enforce, checkGrants, addServiceAccount, followRevocations, ...unrun] = snippets(
  'docs/keycloak.md',
).map(({ code }) => code);
export const manual = { enforce, checkGrants, addServiceAccount, followRevocations, unrun };

export let porchlight: WatchedPorchlight;
export let keycloak: Awaited<ReturnType<typeof startKeycloak>>;

/** A real Keycloak with the realm "shop", set up by the manual to report to a real Porchlight. */
export async function startRealm() {
  porchlight = await startWatchedPorchlight('shop');
  const realm = {
    realm: 'shop',
    enabled: true,
    sslRequired: 'none',
    resetPasswordAllowed: true,
    registrationAllowed: true,
    smtpServer: { host: '127.0.0.1', port: String(porchlight.smtp.port), from: 'keycloak@example.com' },
    clients: [{ clientId: 'web', publicClient: true, redirectUris: ['*'], directAccessGrantsEnabled: true }],
  };
  keycloak = await startKeycloak(realm, install, {
    ...porchlight.env,
    // The machine may be busy.
    PORCHLIGHT_TIMEOUT_MS: '20000',
    KEYCLOAK_CLIENT_SECRET: 'test-secret',
    KC_SPI_EVENTS_LISTENER__JBOSS_LOGGING__SUCCESS_LEVEL: 'info',
  });
  await run(switchOn, keycloak.env);
}

export async function stopRealm() {
  await keycloak?.stop();
  await porchlight?.stop();
}

export async function addUser(username: string, more: object = {}): Promise<string> {
  await keycloak.admin('POST', 'users', {
    ...{ username, email: `${username}@example.com`, firstName: 'Zoë', lastName: 'Example', enabled: true },
    credentials: [{ type: 'password', value: PASSWORD }],
    ...more,
  });
  return (await keycloak.admin('GET', `users?exact=true&username=${username}`))[0].id;
}

// Any page of Keycloak's own will do as the client's.
export const callback = () => `${keycloak.url}/realms/shop`;
export const isSignedIn = ({ page }: Visitor) => new URL(page.url).searchParams.has('code');

export function loginUrl(more: Record<string, string> = {}) {
  const query = new URLSearchParams({
    client_id: 'web',
    response_type: 'code',
    redirect_uri: callback(),
    ...more,
  });
  return `${keycloak.url}/realms/shop/protocol/openid-connect/auth?${query}`;
}

export const authorize = (visitor: Visitor, more = {}) => visitor.open(loginUrl(more));

export async function signIn(visitor: Visitor, username: string, password = PASSWORD, more = {}) {
  await authorize(visitor, more);
  await visitor.submit({ username, password });
  return visitor;
}

export function tokensOf({ page }: Visitor) {
  const code = new URL(page.url).searchParams.get('code');
  return keycloak.token({
    grant_type: 'authorization_code',
    client_id: 'web',
    code,
    redirect_uri: callback(),
  });
}

export const kindsOf = (userId: string) =>
  porchlight.events.filter((event) => event.userId === userId).map((event) => event.reason ?? event.type);

export function oneTimeCode(secret: string): string {
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(Date.now() / 30_000)));
  const digest = createHmac('sha1', secret).update(counter).digest();
  return String((digest.readUInt32BE(digest[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}
