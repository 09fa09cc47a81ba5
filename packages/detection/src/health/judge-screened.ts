import type { EnrichedEvent } from '#fingerprint';
import { judgeEvent } from '../judge/event.js';
import type { JudgeContext, Judgement } from '../judgement.js';
import { hasNetwork } from '../profile/login.js';
import type { Profile } from '../profile/profile.js';
import type { DetectionSettings } from '../settings.js';
import { learnLate, unlearnProxy } from './learn-late.js';
import { screen, screenContext } from './screen.js';

/** Judges what can be believed of an event, and adds to its signal what the rest says about the site. */
export function judgeScreened(
  profile: Profile | undefined,
  sent: EnrichedEvent,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const { event, clues, toLearn } = screen(context.site?.health, profile, sent);
  const judgement = judgeEvent(profile, event, screenContext(context, event), settings);
  const { distrusted } = event;
  if (judgement.signal) judgement.signal.clues = clues;
  if (!profile || !distrusted || !hasNetwork(sent)) return judgement;
  const health = context.site?.health;
  if (health && judgement.login && distrusted.includes('ip')) unlearnProxy(health, profile, sent);
  learnLate(profile, sent, distrusted, toLearn, judgement);
  return judgement;
}
