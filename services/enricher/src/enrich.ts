import {
  type AccountKey,
  accountOfName,
  type HashName,
  type IdentifiedEvent,
  type LoginEvent,
  resolveAccount,
} from '#events';
import type { EnrichedEvent, Enricher } from '#fingerprint';
import { byApp, distinct } from '#runtime';
import { readNames, saveNames, type Transaction } from '#store';

/** The first stage: finds each event's account, fingerprints it, and keeps the map of names up to date. */
export async function enrichEvents(
  tx: Transaction,
  events: IdentifiedEvent[],
  enricher: Enricher,
  hashName: HashName,
): Promise<EnrichedEvent[]> {
  const accounts = new Map<LoginEvent, AccountKey | undefined>();
  for (const [app, ofApp] of byApp(events)) {
    const names = ofApp.map(({ username }) =>
      username === undefined ? undefined : accountOfName(username, hashName),
    );
    const known = await readNames(
      tx,
      app,
      distinct(names, (name) => name),
    );
    const changed = new Map<AccountKey, AccountKey>();
    const directory = {
      get: (name: AccountKey) => known.get(name),
      set(name: AccountKey, account: AccountKey) {
        if (known.get(name) === account) return;
        known.set(name, account);
        changed.set(name, account);
      },
    };
    ofApp.forEach((event, index) => accounts.set(event, resolveAccount(event, names[index], directory)));
    await saveNames(tx, app, changed);
  }
  return events.map((event) => enricher.enrich(event, accounts.get(event)));
}
