import type { LoginEvent } from './event.js';

/** Names an account within its app. The prefix keeps the name `42` apart from the id 42. */
export type AccountKey = `id:${string}` | `name:${string}`;

/** Turns a folded username into what may be stored: a keyed hash, wherever anything is stored. */
export type HashName = (foldedName: string) => string;

// Going through upper case folds what lower case alone leaves apart, such as ß and SS.
export const foldName = (name: string): string =>
  /^[ -~]*$/.test(name)
    ? name.trim().toLowerCase()
    : name.normalize('NFKC').trim().toUpperCase().toLowerCase().normalize('NFKC');

export const accountOfId = (userId: string): AccountKey => `id:${userId}`;

export const idOfAccount = (account: AccountKey): string | undefined =>
  account.startsWith('id:') ? account.slice('id:'.length) : undefined;

export const accountOfName = (username: string, hashName: HashName): AccountKey =>
  `name:${hashName(foldName(username))}`;

/** An account may have one name of each kind at once. A new name of the same kind is a rename. */
export type NameKind = 'email' | 'phone' | 'handle';

export const kindOfName = (username: string): NameKind =>
  username.includes('@') ? 'email' : /^\+?[\d ()./-]{6,}$/.test(username) ? 'phone' : 'handle';

/** The accounts that last signed in under each name, for one app. A `Map` will do where nobody is renamed. */
export interface NameDirectory {
  get(name: AccountKey): AccountKey | undefined;
  /** With `kind`, the account's earlier name of that kind is no longer its own. */
  set(name: AccountKey, account: AccountKey, kind?: NameKind): unknown;
}

/**
 * Finds an event's account, and remembers the name that a success used.
 * `name` is the event's `accountOfName`, if it has a username.
 */
export function resolveAccount(
  event: LoginEvent,
  name: AccountKey | undefined,
  directory: NameDirectory,
): AccountKey | undefined {
  if (event.userId !== undefined) {
    const account = accountOfId(event.userId);
    // A change that carries the id and a name is how an app reports a rename.
    if (name !== undefined && speaksForUser(event) && event.actor === undefined)
      directory.set(name, account, kindOfName(event.username ?? ''));
    return account;
  }
  if (name === undefined) return undefined;
  const owner = directory.get(name);
  // The app knows best that a name is nobody's any more.
  if (!opensSession(event)) return event.reason === 'unknown_user' ? name : (owner ?? name);
  if (owner !== undefined) directory.set(name, name);
  return name;
}

/** A successful login or a sign-up: the client is now signed in. */
export const opensSession = ({ type, outcome }: Pick<LoginEvent, 'type' | 'outcome'>): boolean =>
  type === 'login' ? outcome === 'success' : type === 'signup';

/** It is about a session that a login opened, and says nothing of the account. */
export const isSessionEvent = ({ type }: Pick<LoginEvent, 'type'>): boolean =>
  type === 'logout' || type === 'verified' || type === 'activity';

/** Whether an event's name and contact may be believed. Anyone can fail a login or ask for a reset link. */
export const speaksForUser = (event: Pick<LoginEvent, 'type' | 'outcome'>): boolean =>
  event.type === 'login'
    ? event.outcome === 'success'
    : event.outcome !== 'failure' && event.type !== 'password_reset_requested' && !isSessionEvent(event);

const CREDENTIAL_CHANGES = ['password_changed', 'email_changed', 'mfa_changed', 'credential_added'] as const;

/** It changes the way an account signs in. */
export const isCredentialChange = (type: string): type is (typeof CREDENTIAL_CHANGES)[number] =>
  (CREDENTIAL_CHANGES as readonly string[]).includes(type);
