import { z } from 'zod';
import { ACTIONS } from '#detection';
import { type AccountKey, cleanId, parseTimeMs } from '#events';
import { canonicalPrefix, hashCookie, parseAsn } from '#fingerprint';
import type { Installation } from '#host';
import { findAccountsByEmail, type LoginFilter, readProfile } from '#store';
import { findAccount } from './accounts.js';

/** An empty field of a form counts as absent. */
const field = <Value>(read: (text: string) => Value | undefined, problem: string) =>
  z
    .string()
    .transform((text, context) => {
      if (text.trim() === '') return undefined;
      const value = read(text.trim());
      if (value === undefined) context.addIssue(problem);
      return value;
    })
    .optional();

const text = field(cleanId, 'it must be text');

const oneOf = <Word extends string>(words: readonly Word[]) =>
  field((given) => words.find((word) => word === given), `it must be one of ${words.join(', ')}`);

function readTime(given: string): Date | undefined {
  // A `+` that was not escaped in a URL arrives as a space.
  const time = new Date(
    parseTimeMs(given.replace(/(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$/, '$1+$2'), { arrivedAtMs: 0, live: false }),
  );
  return time.getUTCFullYear() <= 9999 ? time : undefined;
}

const time = field(readTime, 'it must be a time, such as 2026-01-31T12:00:00Z');

/** A search of logins, as the console and the API both take it. */
export const loginSearch = z.object({
  ip: field(canonicalPrefix, 'it must be an address or a prefix, such as 192.0.2.0/24').describe(
    'An address or a prefix.',
  ),
  asn: field(parseAsn, 'it must be an AS number, such as AS64500').describe('An AS number.'),
  user: text.describe('A user id or a username.'),
  email: text.describe('The address that the account’s mail goes to.'),
  device: text.describe('A device’s `id` or `cookie` from an answer, or the `deviceId` that the app sends.'),
  action: oneOf(ACTIONS).describe(`One of ${ACTIONS.join(', ')}.`),
  outcome: oneOf(['success', 'failure']).describe('`success` or `failure`.'),
  rule: text.describe('The name of an operator’s rule that matched.'),
  from: time.describe('The earliest time. Without a zone it is UTC.'),
  to: time.describe('The latest time.'),
});

export type LoginSearch = z.infer<typeof loginSearch>;

/** The accounts that a text may stand for: the one with that id, and the one that signs in under that name. */
export async function accountsNamed(
  installation: Installation,
  app: string,
  user: string,
): Promise<AccountKey[]> {
  const keys = (['id', 'username'] as const).map((by) => findAccount(installation, app, user, by));
  return [...new Set(await Promise.all(keys))];
}

/** The accounts whose mail goes to an address, or that sign in with it. */
export async function accountsWithEmail(
  installation: Installation,
  app: string,
  email: string,
): Promise<AccountKey[]> {
  const { db } = installation;
  const named = await findAccount(installation, app, email, 'username');
  const signsIn = (await readProfile(db, app, named))?.user !== undefined;
  return [...new Set([...(await findAccountsByEmail(db, app, email)), ...(signsIn ? [named] : [])])];
}

export const deviceFilterOf = (device: string): NonNullable<LoginFilter['device']> => ({
  id: device,
  cookies: [device, hashCookie(device)],
});

export async function loginFilterOf(
  installation: Installation,
  app: string,
  { user, email, device, ...rest }: LoginSearch,
): Promise<LoginFilter> {
  const named = user === undefined ? undefined : await accountsNamed(installation, app, user);
  const mailed = email === undefined ? undefined : await accountsWithEmail(installation, app, email);
  return {
    ...rest,
    accounts: named && mailed ? named.filter((key) => mailed.includes(key)) : (named ?? mailed),
    device: device === undefined ? undefined : deviceFilterOf(device),
  };
}
