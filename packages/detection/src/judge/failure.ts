import type { Signal } from '../attacks/signal.js';
import { hasRetryLoop } from '../health/retries.js';
import type { Judgement } from '../judgement.js';
import type { AddressedNotice } from '../notice.js';
import { contactOf } from '../profile/contact.js';
import { guessingOf, isAtMachineSpeed, noteFailure } from '../profile/failures.js';
import { loginRefOf, originOf, sightingOf } from '../profile/login.js';
import type { Streak } from '../profile/profile.js';
import { clientOfLogin, noteSecondFactorFailure } from '../profile/second-factor.js';
import { findVisit } from '../profile/visits.js';
import type { Features } from '../risk/features.js';
import { claimFailureSummary, claimSecondFactorMail, maySendMail } from '../risk/mail.js';
import { decide } from '../risk/policy.js';
import { SECOND_MS } from '../time.js';
import { signalOf } from './signal.js';

/** A failure has a `user` only from an id, which is the app's own and nothing that was typed. */
const isRealAccount = ({ profile, login }: Features): boolean =>
  profile.user !== undefined || (login.user !== undefined && login.reason !== 'unknown_user');

/** An app that sends each event several times must not turn an owner's typos into guessing at machine speed. */
const isCopy = ({ profile, login: { timeMs }, device, familiarity }: Features): boolean =>
  timeMs === profile.streak?.lastMs && timeMs % SECOND_MS !== 0 && familiarity === 'own' && device !== 'new';

/** Adds the failure to its account's streak, and tells the attack side what the streak looks like. */
function addToStreak(features: Features, signal: Signal): Streak {
  const { profile, login, where, context, settings } = features;
  const countBefore = profile.streak?.count ?? 0;
  const streak = noteFailure(profile, login, features, hasRetryLoop(context.site?.health?.retries));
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

/** An unfamiliar client had the right password: it is exposed, and its owner is told. */
function judgeSecondFactor({ profile, login, settings }: Features): AddressedNotice[] {
  const ref = loginRefOf(login, clientOfLogin(login));
  const isOldPassword = login.timeMs < (profile.passwordChangedAtMs ?? -Infinity);
  if (isOldPassword || findVisit(profile, originOf(ref))?.state === 'confirmed') return [];
  const failures = noteSecondFactorFailure(profile, login);
  const kind = maySendMail(login, settings) ? claimSecondFactorMail(failures) : undefined;
  // A failure has no session of its own, whatever id came with it.
  const notice = kind && { kind, login: { ...ref, sessionId: undefined }, count: failures.count };
  return notice ? [{ to: contactOf(profile), notice }] : [];
}

export function judgeFailure(features: Features): Judgement {
  const { profile, login, device, familiarity, settings } = features;
  const { verdict, points, ruling } = decide(features);
  const known = device !== 'new' && (device === 'user_agent' || familiarity === 'own');
  const signal = signalOf(features);
  const judgement: Judgement = {
    verdict,
    points,
    ruling,
    device: { label: login.device.label, known },
    notices: [],
    signal,
  };
  // Being asked for the second factor is how every login with one begins.
  if (login.reason === 'mfa_required' && !features.hostileSource) return { ...judgement, signal: undefined };
  if (login.account === undefined) return judgement;

  if (isCopy(features)) return judgement;

  const streak = addToStreak(features, signal);
  if (verdict.reasons.includes('second_factor_failed')) {
    // The summary of failures would say that there is nothing to do.
    streak.told = true;
    judgement.notices = judgeSecondFactor(features);
  }
  if (
    ruling.decision?.notify !== false &&
    maySendMail(login, settings) &&
    claimFailureSummary(profile, streak)
  ) {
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
