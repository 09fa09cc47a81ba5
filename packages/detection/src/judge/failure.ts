import type { Signal } from '../attacks/signal.js';
import type { Judgement } from '../judgement.js';
import { contactOf } from '../profile/contact.js';
import { guessingOf, isAtMachineSpeed, noteFailure } from '../profile/failures.js';
import { sightingOf } from '../profile/login.js';
import type { Streak } from '../profile/profile.js';
import type { Features } from '../risk/features.js';
import { claimFailureSummary, maySendMail } from '../risk/mail.js';
import { decide } from '../risk/policy.js';
import { signalOf } from './signal.js';

/** A failure has a `user` only from an id, which is the app's own and nothing that was typed. */
const isRealAccount = ({ profile, login }: Features): boolean =>
  profile.user !== undefined || (login.user !== undefined && login.reason !== 'unknown_user');

/** Adds the failure to its account's streak, and tells the attack side what the streak looks like. */
function addToStreak(features: Features, signal: Signal): Streak {
  const { profile, login, where, settings } = features;
  const countBefore = profile.streak?.count ?? 0;
  const streak = noteFailure(profile, login, features);
  // After a few failures, the streak knows better than one login whether this is the owner's stale phone.
  if (streak.total > 2) {
    if (streak.count === countBefore) signal.fit = 'own';
    else if (signal.fit === 'own' && where === 'network') signal.fit = 'near';
  }
  if (streak.count > 0) {
    signal.streak = streak.count;
    signal.guessing = guessingOf(streak);
    if (signal.guessing * settings.sensitivity >= 1 && isRealAccount(features))
      signal.guessed = login.account;
  }
  if (isAtMachineSpeed(profile, login.timeMs)) signal.fast = true;
  return streak;
}

export function judgeFailure(features: Features): Judgement {
  const { profile, login, device, familiarity, settings } = features;
  const { verdict, points } = decide(features);
  const known = device !== 'new' && (device === 'user_agent' || familiarity === 'own');
  const signal = signalOf(features);
  const judgement: Judgement = {
    verdict,
    points,
    device: { label: login.device.label, known },
    notices: [],
    signal,
  };
  if (login.account === undefined) return judgement;

  const streak = addToStreak(features, signal);
  if (maySendMail(login, settings) && claimFailureSummary(profile, streak)) {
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
