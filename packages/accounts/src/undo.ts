import { emailToRestore, listDevices, type Profile, undoRecovery } from '#detection';
import type { AccountKey } from '#events';
import type { Installation } from '#host';
import {
  deleteDenial,
  hasSignOutSince,
  listUndoableRevocations,
  type Queryable,
  readLatestDenial,
  readProfile,
  readSessions,
  type StoredDenial,
} from '#store';
import { changeAccount } from './account-change.js';
import { uncountDenial } from './incidents/denials.js';

/** What undoing an account's latest "No" would do. */
export interface UndoPreview extends Pick<StoredDenial, 'eventId' | 'incidentId' | 'deniedAt' | 'login'> {
  /** The labels of the devices that it signed out. */
  devices: string[];
  /** The sessions that would get their status back. */
  sessions: StoredDenial['sessions'];
  /** How many stay revoked, because the password was changed or a device signed out since. */
  sessionsKeptRevoked: number;
  endsLockdown: boolean;
  /** The email that would become the account's again. */
  email: string | undefined;
}

async function previewOf(
  db: Queryable,
  app: string,
  account: AccountKey,
  profile: Profile,
  denial: StoredDenial,
): Promise<UndoPreview> {
  const { eventId, incidentId, deniedAt, login, sessions, profile: before } = denial;
  const hasMovedOn =
    profile.passwordChangedAtMs !== before.passwordChangedAtMs ||
    (await hasSignOutSince(db, app, account, deniedAt));
  return {
    eventId,
    incidentId,
    deniedAt,
    login,
    devices: listDevices(profile)
      .filter(({ revokedAtMs }) => revokedAtMs === deniedAt.getTime())
      .map(({ label }) => label),
    sessions: hasMovedOn ? [] : sessions,
    sessionsKeptRevoked: hasMovedOn ? sessions.length : 0,
    endsLockdown: profile.exposed?.denied === true && before.exposed?.denied !== true,
    email: emailToRestore(profile, before),
  };
}

/** Undefined if the account has no "No" that can be undone. */
export async function previewUndo(
  { db }: Installation,
  app: string,
  account: AccountKey,
): Promise<UndoPreview | undefined> {
  const denial = await readLatestDenial(db, app, account);
  const profile = denial && (await readProfile(db, app, account));
  return profile && previewOf(db, app, account, profile, denial);
}

/**
 * Puts the account back as it was before a mistaken "No". That confirms nothing: the login is open to an answer again.
 * Returns false unless `eventId` is that of the account's latest "No".
 */
export async function undoDenial(
  installation: Installation,
  app: string,
  account: AccountKey,
  eventId: string,
): Promise<boolean> {
  const { db, settings } = installation;
  const undone = await db.transaction((tx) =>
    changeAccount(tx, settings, app, account, async (change) => {
      const denial = await readLatestDenial(tx, app, account);
      if (denial?.eventId !== eventId) return false;
      const { sessions } = await previewOf(tx, app, account, change.profile, denial);
      const stored = await readSessions(
        tx,
        app,
        sessions.map(({ id }) => id),
      );
      for (const status of ['active', 'unverified'] as const) {
        const had = sessions.flatMap(
          (session) => (session.status === status && stored.get(session.id)) || [],
        );
        await change.setStatus(
          had.filter((session) => session.account === account),
          status,
        );
      }
      undoRecovery(change.profile, denial.profile, denial.deniedAt.getTime());
      await deleteDenial(tx, app, account, eventId);
      await change.log({ ...denial.login, type: 'denial_undone' });
      return { wasOwners: denial.incidentId === null };
    }),
  );
  if (undone && undone.wasOwners) await uncountDenial(installation, app, account, eventId);
  return Boolean(undone);
}

/** Undoes "Revoke all" for each of an incident's accounts whose owner has not said "No" since. Returns how many. */
export async function undoRevokeCompromised(
  installation: Installation,
  app: string,
  incidentId: string,
): Promise<number> {
  let undone = 0;
  for (const { account, eventId } of await listUndoableRevocations(installation.db, app, incidentId)) {
    if (await undoDenial(installation, app, account, eventId)) undone++;
  }
  return undone;
}
