// Keeps the owner from being mailed twice about one thing. Each function records the mail that it permits.
import type { EnrichedEvent } from '#fingerprint';
import { MAIL } from '../parameters/policy.js';
import type { Profile, SecondFactorFailures, Streak, Visit } from '../profile/profile.js';
import { isPushBombing } from '../profile/second-factor.js';
import { isDistrusted } from '../profile/visits.js';
import type { DetectionSettings } from '../settings.js';
import type { Verdict } from '../verdict.js';

/** Imported history and report-only mode send nothing. */
export const maySendMail = ({ historic }: EnrichedEvent, { reportOnly }: DetectionSettings): boolean =>
  !historic && !reportOnly;

/** One mail covers a visit, however many logins it has. An intruder who keeps coming back gets one a day. */
export function claimVisitMail(visit: Visit, { reasons }: Verdict, timeMs: number): boolean {
  if (visit.toldAtMs !== undefined && (!isDistrusted(visit) || timeMs - visit.toldAtMs < MAIL.repeatAfterMs))
    return false;
  visit.toldAtMs = timeMs;
  if (reasons.includes('attack_source') || reasons.includes('during_attack')) visit.toldOfAttack = true;
  return true;
}

/** A streak of failures gets one summary, and an account at most one a day. */
export function claimFailureSummary(profile: Profile, streak: Streak): boolean {
  if (streak.told || streak.count < MAIL.summaryFailures || profile.user === undefined) return false;
  if (streak.lastMs - (profile.digestAtMs ?? -Infinity) < MAIL.summaryEveryMs) return false;
  streak.told = true;
  profile.digestAtMs = streak.lastMs;
  return true;
}

/** The first failed second factor gets a mail, and so does a run of them, each at most once a day. */
export function claimSecondFactorMail(
  failures: SecondFactorFailures,
): 'second_factor_failed' | 'push_bombing' | undefined {
  const isRun = isPushBombing(failures);
  const told = isRun ? 'toldOfRunAtMs' : 'toldAtMs';
  if (failures.lastMs - (failures[told] ?? -Infinity) < MAIL.repeatAfterMs) return undefined;
  failures[told] = failures.lastMs;
  return isRun ? 'push_bombing' : 'second_factor_failed';
}
