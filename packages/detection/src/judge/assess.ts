import type { EnrichedEvent } from '#fingerprint';
import { screen, screenContext } from '../health/screen.js';
import type { JudgeContext, Judgement } from '../judgement.js';
import { hasNetwork } from '../profile/login.js';
import { newProfile, type Profile } from '../profile/profile.js';
import { ageProfile, hasAged } from '../profile/visits.js';
import { featuresOf } from '../risk/features.js';
import { withClassifiedNetwork } from '../risk/operator-rules.js';
import { decide } from '../risk/policy.js';
import type { DetectionSettings } from '../settings.js';
import type { Verdict } from '../verdict.js';
import { allowed } from './staff.js';

export type Assessment = { verdict: Verdict } & Pick<Judgement, 'points' | 'ruling'>;

/** The verdict that an event would get, with what lies behind it. It changes nothing. */
export function assessInFull(
  profile: Profile | undefined,
  given: EnrichedEvent,
  context: JudgeContext,
  settings: DetectionSettings,
): Assessment {
  const event = withClassifiedNetwork(given, context.rules);
  if (!hasNetwork(event) || event.actor !== undefined) return { verdict: allowed() };
  let current = profile ?? newProfile();
  if (profile?.visits?.some((visit) => hasAged(profile, visit, event.timeMs, settings))) {
    current = structuredClone(profile);
    ageProfile(current, event.timeMs, settings);
  }
  const { event: login } = screen(context.site?.health, current, event);
  return decide(featuresOf(current, login, screenContext(context, login), settings));
}

export const assess = (...given: Parameters<typeof assessInFull>): Verdict => assessInFull(...given).verdict;
