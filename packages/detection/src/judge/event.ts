import { opensSession, speaksForUser } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { JudgeContext, Judgement } from '../judgement.js';
import { confirmLogin } from '../profile/answers.js';
import { trustContact } from '../profile/contact.js';
import { hasNetwork } from '../profile/login.js';
import { newProfile, type Profile } from '../profile/profile.js';
import { ageProfile } from '../profile/visits.js';
import { featuresOf } from '../risk/features.js';
import { maySendMail } from '../risk/mail.js';
import type { DetectionSettings } from '../settings.js';
import { judgeActivity } from './activity.js';
import { judgeChange } from './change.js';
import { judgeFailure } from './failure.js';
import { judgeResetRequest } from './reset.js';
import { judgeSignup } from './signup.js';
import { isStaffSession, judgeStaffLogin } from './staff.js';
import { judgeSuccess } from './success.js';

/** The app's own second check cannot bring back a session that was revoked. */
function judgeVerified(profile: Profile, event: EnrichedEvent, context: JudgeContext): Judgement {
  const { session } = context;
  if (event.sessionId === undefined) return { notices: [] };
  if (session?.status === 'revoked') return { session: 'revoked', notices: [] };
  if (session?.login && !isStaffSession(context)) confirmLogin(profile, session.login, event.timeMs);
  return { session: 'active', notices: [] };
}

function noteNames(profile: Profile, event: EnrichedEvent): void {
  const { user, username } = event;
  if (user !== undefined) profile.user = user;
  // The name goes into mail, so an intruder's session must not set it.
  if (
    username !== undefined &&
    ((opensSession(event) && event.actor === undefined) || profile.username === undefined)
  )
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
      if (event.actor !== undefined) return judgeStaffLogin(event, context);
      const features = featuresOf(profile, event, context, settings);
      return event.outcome === 'success' ? judgeSuccess(features) : judgeFailure(features);
    }
    case 'verified':
      return judgeVerified(profile, event, context);
    case 'signup':
      // An account that staff or the app's own servers made has no device yet.
      if (hasNetwork(event) && event.actor === undefined)
        return judgeSignup(profile, event, context, settings);
      if (profile.contact?.email === undefined) trustContact(profile, event, undefined);
      return { notices: [] };
    case 'password_reset_requested':
      if (!hasNetwork(event) || event.actor !== undefined) return { notices: [] };
      return judgeResetRequest(featuresOf(profile, event, context, settings));
    case 'activity':
      return hasNetwork(event) ? judgeActivity(profile, event, context, settings) : { notices: [] };
    case 'logout':
      return { notices: [] };
    default: {
      const notices = judgeChange(profile, event, event.type, context);
      return { notices: stored && maySendMail(event, settings) ? notices : [] };
    }
  }
}
