// Follows Porchlight's revocations for one realm and carries them out in Keycloak. See docs/keycloak.md.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';

/**
 * @typedef {object} Revocation
 * @property {string} id
 * @property {string} userId
 * @property {string[]} sessionIds
 * @property {string} revokedAt
 * @property {boolean} passwordResetRequired
 */

const POLL_MS = 1000;
const RETRY_MS = 5000;
const TIMEOUT_MS = 30_000;

/** @param {string} name */
function setting(name) {
  const value = process.env[name];
  if (value) return value;
  console.error(`Set ${name}.`);
  process.exit(1);
}

const porchlightUrl = setting('PORCHLIGHT_URL').replace(/\/+$/, '');
const apiKey = setting('PORCHLIGHT_API_KEY');
const keycloakUrl = setting('KEYCLOAK_URL').replace(/\/+$/, '');
const realm = encodeURIComponent(setting('KEYCLOAK_REALM'));
const clientSecret = setting('KEYCLOAK_CLIENT_SECRET');
const cursorFile = process.argv[2] ?? 'revocations.cursor';

/**
 * @param {string} url
 * @param {RequestInit} options
 * @param {{ mayBeGone?: boolean }} tolerance
 * @returns {Promise<unknown>}
 */
async function call(url, options, { mayBeGone = false } = {}) {
  const response = await fetch(url, {
    ...options,
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const text = await response.text();
  if (mayBeGone && response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${text.slice(0, 200)}`);
  return text === '' ? undefined : JSON.parse(text);
}

/** Signs in as the service account, and returns a way to call the realm's admin API. */
async function keycloakAdmin() {
  const grant = { grant_type: 'client_credentials', client_id: 'porchlight', client_secret: clientSecret };
  const tokenUrl = `${keycloakUrl}/realms/${realm}/protocol/openid-connect/token`;
  const { access_token: token } = /** @type {{ access_token: string }} */ (
    await call(tokenUrl, { method: 'POST', body: new URLSearchParams(grant) })
  );
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  return (/** @type {string} */ method, /** @type {string} */ path, /** @type {unknown} */ body = null) =>
    call(
      `${keycloakUrl}/admin/realms/${realm}/${path}`,
      { method, headers, body: body === null ? null : JSON.stringify(body) },
      { mayBeGone: true },
    );
}

/**
 * Safe to repeat: sessions that are gone are passed over, and so is a password set since.
 * @param {Revocation} revocation
 */
async function carryOut({ userId, sessionIds, revokedAt, passwordResetRequired }) {
  const admin = await keycloakAdmin();
  const user = `users/${encodeURIComponent(userId)}`;

  // Keycloak's "update password" action would let whoever knows the old password choose the new one.
  const credentials = /** @type {{ id?: string, type: string, createdDate: number }[] | undefined} */ (
    passwordResetRequired ? await admin('GET', `${user}/credentials`) : []
  );
  const exposed = credentials?.find(
    ({ id, type, createdDate }) => id && type === 'password' && createdDate <= Date.parse(revokedAt),
  );
  if (exposed) {
    await admin('DELETE', `${user}/credentials/${exposed.id}`);
    // One user without an address must not hold up everyone's revocations.
    await admin('PUT', `${user}/execute-actions-email`, ['UPDATE_PASSWORD']).catch((error) =>
      console.error(`User ${userId} needs a new password, but got no mail. ${error}`),
    );
  }

  // In a URL, an id of dots would name the realm itself.
  for (const id of sessionIds.filter((handle) => !/^\.+$/.test(handle))) {
    await admin('DELETE', `sessions/${encodeURIComponent(id)}`);
    await admin('DELETE', `sessions/${encodeURIComponent(id)}?isOffline=true`);
  }
}

/** Handles one page of the feed, and tells whether more are waiting. */
async function catchUp() {
  const cursor = existsSync(cursorFile) ? readFileSync(cursorFile, 'utf8').trim() : '';
  const url = `${porchlightUrl}/v1/revocations?app=${realm}${cursor && `&after=${encodeURIComponent(cursor)}`}`;
  const { items, next } = /** @type {{ items: Revocation[], next: string | null }} */ (
    await call(url, { headers: { authorization: `Bearer ${apiKey}` } })
  );
  for (const revocation of items) {
    await carryOut(revocation);
    // `next` is null on the last page, so the place to go on from is the last id.
    writeFileSync(`${cursorFile}.new`, revocation.id);
    renameSync(`${cursorFile}.new`, cursorFile);
    console.log(`Carried out revocation ${revocation.id} for user ${revocation.userId}.`);
  }
  return next !== null;
}

for (;;) {
  try {
    if (!(await catchUp())) await delay(POLL_MS);
  } catch (error) {
    console.error(`Will try again. ${error}`, error instanceof Error ? String(error.cause ?? '') : '');
    await delay(RETRY_MS);
  }
}
