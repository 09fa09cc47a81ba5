import { createHmac, hash } from 'node:crypto';
import type { Logger, Settings } from '#runtime';
import { addApiKey, type Database, keepSecret, replaceSecret } from '#store';
import { FIRST_KEY_ID, hashApiKey, newApiKey, randomSecret } from './api-keys.js';
import type { Secrets } from './context.js';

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

/** Takes each secret from the settings, or else makes it once and keeps it in the database. */
export async function loadSecrets(db: Database, settings: Settings, log: Logger): Promise<Secrets> {
  const root = settings.PORCHLIGHT_SECRET ?? (await keepSecret(db, 'secret', randomSecret('')));
  const keyFor = (purpose: string): Buffer => createHmac('sha256', root).update(purpose).digest();

  const check = keyFor('check').toString('hex');
  if ((await keepSecret(db, 'secret_check', check)) !== check) {
    log.warn(
      'PORCHLIGHT_SECRET is not the one last used with this database: open links stop working, ' +
        'and accounts known only by name start without history. All replicas need the same one.',
    );
    await replaceSecret(db, 'secret_check', check);
  }

  const nameKey = keyFor('names').toString('hex');
  return {
    apiKey: settings.PORCHLIGHT_API_KEY ?? (await keepFirstApiKey(db)),
    adminToken:
      settings.PORCHLIGHT_ADMIN_TOKEN ?? (await keepSecret(db, 'admin_token', randomSecret('pla_'))),
    keyFor,
    // Cut to half its length, a hash behind a fixed-length key cannot be extended, and costs a third of an HMAC.
    hashName: (name) => hash('sha256', nameKey + name, 'base64url').slice(0, NAME_HASH_CHARACTERS),
  };
}
