import { forgetAccount, forgetAccountInSource } from '#detection';
import { type AccountKey, cleanUsername, foldName, idOfAccount } from '#events';
import type { Installation } from '#host';
import {
  deleteAccountRows,
  findNamedAccounts,
  findSourcesMentioning,
  listNamesOf,
  readProfile,
  saveSources,
} from '#store';
import { findAccount } from './accounts.js';
import { changeSite } from './incidents/site-change.js';
import { userOf } from './profiles.js';

/** Removes an account from every table, with the failures that were filed under its names. */
async function eraseAccount({ db, settings }: Installation, app: string, account: AccountKey): Promise<void> {
  await db.transaction((tx) =>
    changeSite(tx, app, settings, async (site) => {
      const keys = [account, ...(await listNamesOf(tx, app, account))];
      const users: string[] = [];
      const sources = await findSourcesMentioning(tx, app, keys);
      for (const key of keys) {
        const user = userOf(key, await readProfile(tx, app, key));
        if (user !== undefined) users.push(user);
        forgetAccount(site, key);
        for (const state of sources.values()) forgetAccountInSource(state, key);
      }
      await saveSources(tx, app, sources);
      await deleteAccountRows(tx, app, keys, users);
      return [];
    }),
  );
}

/**
 * Erases the user with this id or name. `unsure` means that no account was found by a name, while the secret that
 * older names were hashed with is missing: there may be one all the same.
 */
export async function eraseUser(
  installation: Installation,
  app: string,
  text: string,
  by: 'id' | 'username',
): Promise<'erased' | 'unsure'> {
  const account = await findAccount(installation, app, text, by);
  const named =
    by === 'id' ? [] : await findNamedAccounts(installation.db, app, foldName(cleanUsername(text)));
  for (const key of new Set([account, ...named])) await eraseAccount(installation, app, key);
  const isFound = idOfAccount(account) !== undefined || named.length > 0;
  return isFound || !installation.secrets.namesLost ? 'erased' : 'unsure';
}
