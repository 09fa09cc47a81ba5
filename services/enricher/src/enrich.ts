import {
  type AccountKey,
  accountOfName,
  type HashName,
  type IdentifiedEvent,
  type LoginEvent,
  resolveAccount,
} from '#events';
import type { EnrichedEvent, Enricher } from '#fingerprint';
import { byApp } from '#runtime';
import type { Transaction } from '#store';
import { readBatchNames } from './names.js';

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
    const directory = await readBatchNames(tx, app, ofApp, names);
    ofApp.forEach((event, index) => accounts.set(event, resolveAccount(event, names[index], directory)));
    await directory.save();
  }
  return events.map((event) => enricher.enrich(event, accounts.get(event)));
}
