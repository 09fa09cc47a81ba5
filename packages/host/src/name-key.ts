// Names are stored as keyed hashes, which cannot be hashed again under a new key. So their key outlives a rotation
// of PORCHLIGHT_SECRET: it is derived from the first secret, and stored encrypted under each later one.
import { type Database, deleteSecrets, hasHashedNames, keepSecret, readSecret, replaceSecret } from '#store';
import type { Secrets } from './context.js';
import { decrypt, encrypt } from './encryption.js';

type KeyFor = Secrets['keyFor'];

/** The row that holds the secret which is made if none is set. */
export const GENERATED_SECRET = 'secret';
const FIRST_CHECK = 'secret_check';
const WRAPPED = 'name_key ';

/** Recognises a secret without revealing it. */
const checkOf = (keyFor: KeyFor): string => keyFor('check').toString('hex');

export const derivedNameKey = (keyFor: KeyFor): string => keyFor('names').toString('hex');

/** Undefined if this database does not know the secret. */
async function nameKeyOf(db: Database, keyFor: KeyFor): Promise<string | undefined> {
  const check = checkOf(keyFor);
  if ((await keepSecret(db, FIRST_CHECK, check)) === check) return derivedNameKey(keyFor);
  const wrapped = await readSecret(db, WRAPPED + check);
  return wrapped && decrypt(keyFor('name key'), Buffer.from(wrapped, 'base64'));
}

/** Makes this secret the database's first, and gives up the names that were hashed under any other. */
export const acceptSecret = (db: Database, keyFor: KeyFor): Promise<void> =>
  db.transaction(async (tx) => {
    await replaceSecret(tx, FIRST_CHECK, checkOf(keyFor));
    await deleteSecrets(tx, WRAPPED);
  });

/** The key of the stored names, handed on from an earlier secret if need be. Undefined if none of them has it. */
export async function loadNameKey(
  db: Database,
  current: KeyFor,
  earlier: KeyFor[],
): Promise<string | undefined> {
  const known = await nameKeyOf(db, current);
  if (known !== undefined) return known;
  for (const keyFor of earlier) {
    const key = await nameKeyOf(db, keyFor);
    if (key === undefined) continue;
    await keepSecret(db, WRAPPED + checkOf(current), encrypt(current('name key'), key).toString('base64'));
    return key;
  }
  if (await hasHashedNames(db)) return undefined;
  await acceptSecret(db, current);
  return derivedNameKey(current);
}
