import { speaksForUser } from '#events';
import type { EnrichedEvent } from '#fingerprint';
import type { JudgeContext, Judgement } from '../judgement.js';
import type { DetectionSettings } from '../settings.js';
import { confirmLogin } from './answers.js';
import { verdictOf } from './assess.js';
import { contactOf } from './contact.js';
import { familiarityOf } from './familiarity.js';
import { judgeChange } from './judge-change.js';
import { judgeSuccess } from './judge-success.js';
import { hasNetwork, type Login, sightingOf } from './login.js';
import { newProfile, type Profile } from './profile.js';
import { signalOf } from './signal-of.js';
import { guessingOf, isAtMachineSpeed, noteFailure, takeDigest } from './streak.js';
import { ageProfile } from './visits.js';

/** A failure has a `user` only from an id, which is the app's own and nothing that was typed. */
const isRealAccount = (profile: Profile, { user, reason }: Login): boolean =>
  profile.user !== undefined || (user !== undefined && reason !== 'unknown_user');

function judgeFailure(
  profile: Profile,
  login: Login,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const seen = familiarityOf(profile, login, settings);
  const known = seen.device !== 'new' && (seen.device === 'alike' || seen.fit === 'own');
  const signal = signalOf(login, seen);
  const judgement: Judgement = {
    verdict: verdictOf(profile, login, seen, context, settings),
    device: { label: login.device.label, known },
    notices: [],
    signal,
  };
  if (login.account === undefined) return judgement;

  const countBefore = profile.streak?.count ?? 0;
  const streak = noteFailure(profile, login, seen);
  // A stale phone's retries are no strangers, from however many addresses they come.
  if (streak.total > 2) {
    if (streak.count === countBefore) signal.fit = 'own';
    else if (signal.fit === 'own' && seen.where === 'network') signal.fit = 'near';
  }
  if (streak.count > 0) {
    signal.streak = streak.count;
    signal.guessing = guessingOf(streak);
    if (signal.guessing * settings.sensitivity >= 1 && isRealAccount(profile, login))
      signal.guessed = login.account;
  }
  if (isAtMachineSpeed(profile, login.timeMs)) signal.fast = true;
  if (!login.historic && !settings.reportOnly && takeDigest(profile, streak)) {
    judgement.notices.push({
      to: contactOf(profile),
      notice: {
        kind: 'failed_attempts',
        count: streak.count,
        sinceMs: streak.sinceMs,
        last: sightingOf(login),
      },
    });
  }
  return judgement;
}

/** The app's own second check cannot bring back a session that was revoked. */
function judgeVerified(profile: Profile, event: EnrichedEvent, { session }: JudgeContext): Judgement {
  if (event.sessionId === undefined) return { notices: [] };
  if (session?.status === 'revoked') return { session: 'revoked', notices: [] };
  if (session?.login) confirmLogin(profile, session.login, event.timeMs);
  return { session: 'active', notices: [] };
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
  if (speaksForUser(event)) {
    if (event.user !== undefined) profile.user = event.user;
    // The name goes into mail, so an intruder's session must not set it.
    if (event.username !== undefined && (event.type === 'login' || profile.username === undefined)) {
      profile.username = event.username;
    }
  }
  switch (event.type) {
    case 'login':
      if (!hasNetwork(event)) return { notices: [] };
      return (event.outcome === 'success' ? judgeSuccess : judgeFailure)(profile, event, context, settings);
    case 'verified':
      return judgeVerified(profile, event, context);
    case 'logout':
    case 'signup':
    case 'password_reset_requested':
    case 'activity':
      return { notices: [] };
    default: {
      const notices = judgeChange(profile, event, event.type, context);
      return { notices: !stored || event.historic === true || settings.reportOnly ? [] : notices };
    }
  }
}
