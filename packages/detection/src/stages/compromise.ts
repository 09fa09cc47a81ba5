import { markCompromised, sameClient } from '../profile/answers.js';
import type { Profile } from '../profile/profile.js';
import type { Finding } from '../attacks/incident.js';
import type { AddressedNotice } from '../notice.js';
import type { DetectionSettings } from '../settings.js';
import type { Session } from './sessions.js';

/** The attack stage's finding that a successful login was the attacker's. */
export type Compromise = Extract<Finding, { kind: 'entered' }>;

export interface CompromiseEffects {
  notices: AddressedNotice[];
  /** The sessions that changed, to be stored. */
  sessions: Session[];
}

/**
 * Takes back what the login taught the profile, makes its client's sessions `unverified`, and says what to tell
 * the owner. Returns undefined, and changes nothing, if the owner has confirmed that login.
 */
export function applyCompromise(
  profile: Profile,
  sessions: Session[],
  { login, incidentId, historic }: Compromise,
  nowMs: number,
  settings: DetectionSettings,
): CompromiseEffects | undefined {
  const notices = markCompromised(profile, login, nowMs, settings, incidentId);
  if (!notices) return undefined;
  if (historic || settings.reportOnly) return { notices: [], sessions: [] };
  return {
    notices,
    sessions: sessions
      .filter(
        (session) =>
          session.status === 'active' && session.login && sameClient(profile, session.login, login),
      )
      .map((session) => ({ ...session, status: 'unverified' })),
  };
}
