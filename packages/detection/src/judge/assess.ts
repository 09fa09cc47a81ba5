import type { EnrichedEvent } from '#fingerprint';
import { screen, screenContext } from '../health/screen.js';
import type { JudgeContext } from '../judgement.js';
import { hasNetwork } from '../profile/login.js';
import { newProfile, type Profile } from '../profile/profile.js';
import { ageProfile, hasAged } from '../profile/visits.js';
import { featuresOf } from '../risk/features.js';
import { decide } from '../risk/policy.js';
import type { DetectionSettings } from '../settings.js';
import type { Verdict } from '../verdict.js';
import { allowed } from './staff.js';

/** The verdict that an event would get. It changes nothing. */
export function assess(
  profile: Profile | undefined,
  event: EnrichedEvent,
  context: JudgeContext,
  settings: DetectionSettings,
): Verdict {
  if (!hasNetwork(event) || event.actor !== undefined) return allowed();
  let current = profile ?? newProfile();
  if (profile?.visits?.some((visit) => hasAged(profile, visit, event.timeMs, settings))) {
    current = structuredClone(profile);
    ageProfile(current, event.timeMs, settings);
  }
  const { event: login } = screen(context.site?.health, current, event);
  return decide(featuresOf(current, login, screenContext(context, login), settings)).verdict;
}
