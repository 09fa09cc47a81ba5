import { hash } from 'node:crypto';
import {
  foldName,
  idOfAccount,
  type AccountKey,
  type Contact,
  type LoginEvent,
  opensSession,
  speaksForUser,
} from '#events';
import { parseAddress, parseIPv6Range } from './address.js';
import type { AddressDataOptions } from './data/files.js';
import { loadOwners, loadPlaces } from './data/load.js';
import type { EnrichedEvent } from './fingerprint.js';
import { createNetworkDescriber, type KindOverride } from './network/describe.js';
import type { FindOwner } from './network/table.js';

/** The settings object fits. */
export interface EnricherOptions extends AddressDataOptions {
  PORCHLIGHT_TRUSTED_NETWORKS?: readonly string[];
  PORCHLIGHT_NAT64_PREFIXES?: readonly string[];
  PORCHLIGHT_NETWORK_KINDS?: readonly KindOverride[];
}

export interface Enricher {
  /** Adds the device, network and place, and leaves out what may not be stored. */
  enrich(event: LoginEvent & { id: string }, account: AccountKey | undefined): EnrichedEvent;
  /** Takes up address data that has changed on disk, and says whether there was any. */
  reload(): Promise<boolean>;
}

const COOKIE_HASH_LENGTH = 16;

export const hashCookie = (deviceId: string): string =>
  hash('sha256', deviceId, 'base64url').slice(0, COOKIE_HASH_LENGTH);

function contactOf({ email, name, locale, timeZone }: Contact): Contact | undefined {
  if ((email ?? name ?? locale ?? timeZone) === undefined) return undefined;
  const contact: Contact = {};
  if (email !== undefined) contact.email = email;
  if (name !== undefined) contact.name = name;
  if (locale !== undefined) contact.locale = locale;
  if (timeZone !== undefined) contact.timeZone = timeZone;
  return contact;
}

function addIdentity(enriched: EnrichedEvent, event: LoginEvent): void {
  // Without a login, only the app's id or address for it shows that a name is an account's.
  const isAccount = opensSession(event) || enriched.user !== undefined || event.email !== undefined;
  if (event.username !== undefined && isAccount) {
    enriched.username = event.username;
    enriched.user ??= foldName(event.username);
  }
  enriched.contact = contactOf(event);
}

/** Loads the place and network data: up to 150 MB with the bundled places. */
export async function createEnricher(options: EnricherOptions): Promise<Enricher> {
  const { createDeviceDescriber } = await import('./device/describe.js');
  const describeDevice = createDeviceDescriber();
  const describerOf = (findOwner: FindOwner) =>
    createNetworkDescriber(
      findOwner,
      options.PORCHLIGHT_TRUSTED_NETWORKS ?? [],
      options.PORCHLIGHT_NETWORK_KINDS ?? [],
    );
  let [findPlace, findOwner] = [await loadPlaces(options), await loadOwners(options)];
  let describeNetwork = describerOf(findOwner);
  const nat64 = options.PORCHLIGHT_NAT64_PREFIXES?.map(parseIPv6Range);

  return {
    async reload() {
      const [places, owners] = [await loadPlaces(options), await loadOwners(options)];
      if (places === findPlace && owners === findOwner) return false;
      [findPlace, findOwner, describeNetwork] = [places, owners, describerOf(owners)];
      return true;
    },
    enrich(event, account) {
      const { deviceId, ip } = event;
      // Every field is set, if only to undefined, since objects of one shape are faster to read.
      const enriched: EnrichedEvent = {
        id: event.id,
        app: event.app,
        type: event.type,
        timeMs: event.timeMs,
        device: describeDevice(event.userAgent, event.clientHints),
        outcome: event.outcome,
        reason: event.reason,
        account,
        user: account && idOfAccount(account),
        username: undefined,
        contact: undefined,
        sessionId: event.sessionId,
        actor: event.actor,
        userAgent: event.userAgent,
        cookie: deviceId === undefined ? undefined : hashCookie(deviceId),
        network: undefined,
        place: undefined,
      };
      if (speaksForUser(event)) addIdentity(enriched, event);
      if (ip !== undefined) {
        const address = parseAddress(ip, nat64);
        enriched.network = describeNetwork(ip, address);
        if (enriched.network.kind !== 'private') enriched.place = findPlace(ip, address);
      }
      return enriched;
    },
  };
}
