import {
  type EmailStanding,
  type Lift,
  type ListedDevice,
  listDevices,
  type Profile,
  standingLift,
  standingOf,
} from '#detection';
import { type AccountKey, accountOfId, accountOfName, cleanId, cleanUsername, type Contact } from '#events';
import type { Installation } from '#host';
import { listUnrevokedSessions, readNames, readProfile } from '#store';
import { accountName } from './profiles.js';

/** The account that an id or a name stands for, whether or not it has been seen. */
export async function findAccount(
  { db, secrets }: Installation,
  app: string,
  text: string,
  by: 'id' | 'username',
): Promise<AccountKey> {
  if (by === 'id') return accountOfId(cleanId(text));
  const name = accountOfName(cleanUsername(text), secrets.hashName);
  return (await readNames(db, app, [name])).get(name) ?? name;
}

export type AccountDevice = ListedDevice & { activeSessions: number };

export interface Account {
  /** Its id, or its normalised username. */
  user: string;
  /** What the user calls it. */
  name: string;
  contact: Contact;
  devices: AccountDevice[];
  exposed: Profile['exposed'];
  /** A block that an operator has lifted, while that lasts. */
  lift: Lift | undefined;
  standingOf(email: string): EmailStanding;
}

/** Gives undefined if nobody has signed in to it. */
export async function readAccount(
  { db }: Installation,
  app: string,
  account: AccountKey,
): Promise<Account | undefined> {
  const profile = await readProfile(db, app, account);
  if (profile?.user === undefined) return undefined;
  const sessions = await listUnrevokedSessions(db, app, account);
  return {
    user: profile.user,
    name: accountName(profile),
    contact: profile.contact ?? {},
    devices: listDevices(profile).map((device) => ({
      ...device,
      activeSessions: sessions.filter(({ login, ended }) => !ended && login?.deviceId === device.id).length,
    })),
    exposed: profile.exposed,
    lift: standingLift(profile, Date.now()),
    standingOf: (email) => standingOf(profile, email),
  };
}
