import { detectionSettingsOf, recoverAccount } from '#detection';
import type { Installation } from '#host';
import {
  type IncidentAccount,
  listUnrevokedSessions,
  readAnswer,
  readProfile,
  takeUnrevokedAccounts,
} from '#store';
import { changeAccount } from '../account-change.js';
import { throwOut } from '../deny.js';

/** Throws the intruder out of each account that an incident lists, unless its owner has said it was them. */
export async function revokeCompromised(
  { db, settings }: Installation,
  app: string,
  incidentId: string,
): Promise<number> {
  let revoked = 0;
  // One account a transaction, so that a long list never holds up the pipeline.
  for (let more = true; more;) {
    more = await db.transaction(async (tx) => {
      const [compromised] = await takeUnrevokedAccounts(tx, app, incidentId, 1);
      if (!compromised) return false;
      const { account, login } = compromised;
      const isOut = await changeAccount(tx, settings, app, account, async (change) => {
        const answer = await readAnswer(tx, app, account, login.eventId);
        if (answer === undefined) await throwOut(change, settings, login, { incidentId });
        return answer !== 'confirmed';
      });
      if (isOut) revoked++;
      return true;
    });
  }
  return revoked;
}

export interface RevokePreview {
  sessionsEnded: number;
  sessionsKept: number;
  /** The labels of the devices that would be signed out. */
  devices: string[];
}

/** What `revokeCompromised` would do to one account. It works on a copy, and stores nothing. */
export async function previewRevoke(
  { db, settings }: Installation,
  app: string,
  { account, login }: IncidentAccount,
): Promise<RevokePreview> {
  const profile = await readProfile(db, app, account);
  if (!profile) return { sessionsEnded: 0, sessionsKept: 0, devices: [] };
  const all = await listUnrevokedSessions(db, app, account);
  const { sessions, devices } = recoverAccount(
    profile,
    all,
    { login, nowMs: Date.now() },
    detectionSettingsOf(settings),
  );
  const sessionsEnded = sessions.filter(({ ended }) => !ended).length;
  return {
    sessionsEnded,
    sessionsKept: all.filter(({ ended }) => !ended).length - sessionsEnded,
    devices: devices.map(({ label }) => label),
  };
}
