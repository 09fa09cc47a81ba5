import {
  type AccountStageState,
  isPasswordResetRequired,
  type Judgement,
  type Profile,
  type Session,
} from '#detection';
import { isCredentialChange, opensSession } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { AccountChangeEntry, NewRevocation } from '#store';

/** What an app that follows only the revocations must hear of an event. */
export function revocationsOf(
  event: EnrichedEvent,
  judgement: Judgement,
  profile: Profile,
  sessions: AccountStageState['sessions'],
): NewRevocation[] {
  const { app, account, sessionId, type } = event;
  const userId = profile.user;
  if (event.historic || account === undefined || userId === undefined) return [];
  const revocationOf = (
    { id, login }: Session,
    passwordResetRequired = false,
    changes: AccountChangeEntry[] = [],
  ): NewRevocation => ({
    app,
    account,
    userId,
    deviceId: login?.deviceId ?? null,
    sessionIds: [id],
    revokedBy: 'porchlight',
    passwordResetRequired,
    changes,
  });

  if (judgement.revoked)
    return judgement.revoked.filter(({ ended }) => !ended).map((session) => revocationOf(session));
  const session = sessionId === undefined ? undefined : sessions.get(sessionId);
  if (session?.status !== 'revoked' || session.account !== account) return [];
  // The login was blocked.
  if (judgement.login && opensSession(event)) return [revocationOf(session)];
  if (!isCredentialChange(type) || event.outcome === 'failure') return [];
  // The change was still on its way when the session was revoked, or the app has not ended that session.
  const change = {
    type,
    eventId: event.id,
    time: new Date(event.timeMs).toISOString(),
    sessionId: session.id,
    ip: event.network?.ip ?? null,
  };
  return [revocationOf(session, isPasswordResetRequired(profile), [change])];
}
