import { forgetAccount, forgetAccountInSource } from '#detection';
import type { AccountKey } from '#events';
import type { Installation } from '#host';
import { deleteAccountRows, findSourcesMentioning, listNamesOf, readProfile, saveSources } from '#store';
import { changeSite } from './incidents/site-change.js';
import { userOf } from './profiles.js';

/** Removes a user from every table, with the failures that were filed under their names. */
export async function eraseAccount(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
): Promise<void> {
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
