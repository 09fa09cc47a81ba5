// Counts an account owner's "No" against the source and the device of the login.
// It takes the site's lock, which comes before any account's, so it runs after the "No" has been committed.
import {
  denialSignal,
  detectionSettingsOf,
  type LoginRef,
  observe,
  retractDenial,
  type Signal,
  sourceKeysOfSignal,
  viaOf,
} from '#detection';
import type { AccountKey } from '#events';
import { createNetworkDescriber, parseAddress } from '#fingerprint';
import type { Installation } from '#host';
import { describeError } from '#runtime';
import {
  findSourcesMentioning,
  readProfile,
  readSources,
  readSourceUse,
  saveSources,
  type Transaction,
} from '#store';
import { userOf } from '../profiles.js';
import { changeSite } from './site-change.js';

async function signalOf(
  tx: Transaction,
  { settings }: Installation,
  app: string,
  account: AccountKey,
  login: LoginRef,
): Promise<Signal | undefined> {
  const profile = await readProfile(tx, app, account);
  if (!profile || login.ip === undefined) return undefined;
  // The network's owner was stored with the login, so no address data has to be loaded here.
  const describe = createNetworkDescriber(() => undefined, settings.PORCHLIGHT_TRUSTED_NETWORKS, []);
  const network = describe(login.ip, parseAddress(login.ip));
  const { source } = network;
  const { kind, asn, owner, isShared } = await readSourceUse(tx, app, account, login, source);
  const via = viaOf({ ...network, kind: kind ?? network.kind });
  // Where the login is no longer stored, nothing shows that its address is safe to block.
  const from = {
    source,
    via,
    asn: asn ?? undefined,
    owner: owner ?? undefined,
    isShared: isShared || kind === null,
  };
  return denialSignal(
    app,
    { account, user: userOf(account, profile) ?? '', login },
    profile,
    from,
    Date.now(),
  );
}

/** The owner's "No" has done its work already, so a failure here is logged and not shown to her. */
export async function countDenial(
  installation: Installation,
  app: string,
  account: AccountKey,
  login: LoginRef,
): Promise<void> {
  const { db, settings, log } = installation;
  const count = (tx: Transaction): Promise<unknown> =>
    changeSite(tx, app, settings, async (site) => {
      const signal = await signalOf(tx, installation, app, account, login);
      if (!signal) return [];
      const sources = await readSources(tx, app, sourceKeysOfSignal(signal));
      const findings = observe(site, sources, signal, detectionSettingsOf(settings));
      await saveSources(tx, app, sources);
      return findings;
    });
  await db
    .transaction(count)
    .catch((error: unknown) =>
      log.warn({ app, cause: describeError(error) }, 'could not count a denial against its source'),
    );
}

export async function uncountDenial(
  { db, settings }: Installation,
  app: string,
  account: AccountKey,
  eventId: string,
): Promise<void> {
  await db.transaction((tx) =>
    changeSite(tx, app, settings, async () => {
      const sources = await findSourcesMentioning(tx, app, [eventId]);
      for (const source of sources.values()) retractDenial(source, account, { eventId });
      await saveSources(tx, app, sources);
      return [];
    }),
  );
}
