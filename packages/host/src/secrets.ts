import { createHmac, hash } from 'node:crypto';
import type { Logger, Settings } from '#runtime';
import { addApiKey, type Database, keepSecret, readSecret } from '#store';
import { FIRST_KEY_ID, hashApiKey, newApiKey, randomSecret } from './api-keys.js';
import type { Secrets } from './context.js';
import { derivedNameKey, GENERATED_SECRET, loadNameKey } from './name-key.js';

const NAME_HASH_CHARACTERS = 22;

/** The first key is listed with the others, so that it can be revoked like them. */
const keepFirstApiKey = (db: Database): Promise<string> =>
  db.transaction(async (tx) => {
    const candidate = newApiKey();
    const key = await keepSecret(tx, 'api_key', candidate);
    if (key === candidate) {
      const label = 'made at the first start';
      await addApiKey(tx, { id: FIRST_KEY_ID, hash: hashApiKey(key), label, app: null, publishOnly: false });
    }
    return key;
  });

const keysFrom =
  (secret: string): Secrets['keyFor'] =>
  (purpose) =>
    createHmac('sha256', secret).update(purpose).digest();

/** Takes each secret from the settings, or else makes it once and keeps it in the database. */
export async function loadSecrets(db: Database, settings: Settings, log: Logger): Promise<Secrets> {
  const { PORCHLIGHT_SECRET: configured, PORCHLIGHT_PREVIOUS_SECRET: previous } = settings;
  const keyFor = keysFrom(configured ?? (await keepSecret(db, GENERATED_SECRET, randomSecret(''))));
  const earlier = [previous, await readSecret(db, GENERATED_SECRET)].filter((secret) => secret !== undefined);
  const storedNameKey = await loadNameKey(db, keyFor, earlier.map(keysFrom));
  if (storedNameKey === undefined) {
    log.warn(
      'PORCHLIGHT_SECRET has changed, and PORCHLIGHT_PREVIOUS_SECRET does not name the one that this database was used with. ' +
        'Links in mail already sent do not work, accounts cannot be found by name, and those without an id start without history. ' +
        'Set PORCHLIGHT_PREVIOUS_SECRET and restart. If that secret is lost, run `porchlight keys accept-secret`.',
    );
  }

  const nameKey = storedNameKey ?? derivedNameKey(keyFor);
  return {
    apiKey: settings.PORCHLIGHT_API_KEY ?? (await keepFirstApiKey(db)),
    adminToken:
      settings.PORCHLIGHT_ADMIN_TOKEN ?? (await keepSecret(db, 'admin_token', randomSecret('pla_'))),
    keyFor,
    previousKeyFor: previous === undefined ? undefined : keysFrom(previous),
    namesLost: storedNameKey === undefined,
    // Cut to half its length, a hash behind a fixed-length key cannot be extended, and costs a third of an HMAC.
    hashName: (name) => hash('sha256', nameKey + name, 'base64url').slice(0, NAME_HASH_CHARACTERS),
  };
}
