import { randomBytes, randomUUID, scrypt, timingSafeEqual } from 'node:crypto';
import { LRUCache } from 'lru-cache';

export interface Account {
  id: string;
  email: string;
  /** New with each password, so it also tells the sessions from before a reset. */
  salt: string;
  passwordHash: Buffer;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Passport's types are extended this way.
  namespace Express {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface User extends Account {}
  }
}

const MAX_ACCOUNTS = 1000;
const HASH_BYTES = 32;

export const randomToken = (): string => randomBytes(24).toString('base64url');

const hash = (password: string, salt: string): Promise<Buffer> =>
  new Promise((resolve, reject) => {
    scrypt(password.normalize('NFC'), salt, HASH_BYTES, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });

export async function credentialsFor(password: string): Promise<Pick<Account, 'salt' | 'passwordHash'>> {
  const salt = randomToken();
  return { salt, passwordHash: await hash(password, salt) };
}

/** Takes as long without an account, so that timing does not tell who has one. */
export async function passwordMatches(account: Account | undefined, password: string): Promise<boolean> {
  const attempt = await hash(password, account?.salt ?? '');
  return account !== undefined && timingSafeEqual(attempt, account.passwordHash);
}

/** Stands in for the app's own database, until the demo stops. */
export class Accounts {
  readonly #byEmail = new LRUCache<string, Account>({ max: MAX_ACCOUNTS });

  find(email: string): Account | undefined {
    return this.#byEmail.get(email.trim().toLowerCase());
  }

  /** Gives nothing if the address is taken. */
  async create(email: string, password: string): Promise<Account | undefined> {
    const credentials = await credentialsFor(password);
    return this.find(email) ? undefined : this.#add(email, credentials);
  }

  /** Nobody knows its password, but it can be reset like any other. */
  async createSimulated(email: string): Promise<Account> {
    return this.#add(email, await credentialsFor(randomToken()));
  }

  #add(email: string, credentials: Pick<Account, 'salt' | 'passwordHash'>): Account {
    const account = { id: randomUUID(), email: email.trim().toLowerCase(), ...credentials };
    this.#byEmail.set(account.email, account);
    return account;
  }
}
