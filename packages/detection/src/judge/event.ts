import { speaksForUser } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { JudgeContext, Judgement } from '../judgement.js';
import { confirmLogin } from '../profile/answers.js';
import { hasNetwork } from '../profile/login.js';
import { newProfile, type Profile } from '../profile/profile.js';
import { ageProfile } from '../profile/visits.js';
import { featuresOf } from '../risk/features.js';
import { maySendMail } from '../risk/mail.js';
import type { DetectionSettings } from '../settings.js';
import { judgeChange } from './change.js';
import { judgeFailure } from './failure.js';
import { signalOf } from './signal.js';
import { judgeSuccess } from './success.js';

/** The app's own second check cannot bring back a session that was revoked. */
function judgeVerified(profile: Profile, event: EnrichedEvent, { session }: JudgeContext): Judgement {
  if (event.sessionId === undefined) return { notices: [] };
  if (session?.status === 'revoked') return { session: 'revoked', notices: [] };
  if (session?.login) confirmLogin(profile, session.login, event.timeMs);
  return { session: 'active', notices: [] };
}

function noteNames(profile: Profile, { user, username, type }: EnrichedEvent): void {
  if (user !== undefined) profile.user = user;
  // The name goes into mail, so an intruder's session must not set it.
  if (username !== undefined && (type === 'login' || profile.username === undefined))
    profile.username = username;
}

/** Judges an event against its account's profile, and updates the profile. */
export function judgeEvent(
  stored: Profile | undefined,
  event: EnrichedEvent,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const profile = stored ?? newProfile();
  ageProfile(profile, event.timeMs, settings);
  if (speaksForUser(event)) noteNames(profile, event);
  switch (event.type) {
    case 'login': {
      if (!hasNetwork(event)) return { notices: [] };
      const features = featuresOf(profile, event, context, settings);
      return event.outcome === 'success' ? judgeSuccess(features) : judgeFailure(features);
    }
    case 'verified':
      return judgeVerified(profile, event, context);
    case 'password_reset_requested':
      return {
        notices: [],
        signal: hasNetwork(event) ? signalOf(featuresOf(profile, event, context, settings)) : undefined,
      };
    case 'logout':
    case 'signup':
    case 'activity':
      return { notices: [] };
    default: {
      const notices = judgeChange(profile, event, event.type, context);
      return { notices: stored && maySendMail(event, settings) ? notices : [] };
    }
  }
}
