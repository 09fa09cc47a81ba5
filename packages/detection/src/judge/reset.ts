import type { Judgement } from '../judgement.js';
import type { Features } from '../risk/features.js';
import { signalOf } from './signal.js';

/** Anyone can ask for a reset link, so asking teaches nothing and causes no mail. The rule `after_reset` reads the note. */
export function judgeResetRequest(features: Features): Judgement {
  const { profile, login, hasHistory, familiarity } = features;
  if (hasHistory && familiarity !== 'own')
    profile.unfamiliarResetAtMs = Math.max(login.timeMs, profile.unfamiliarResetAtMs ?? 0);
  return { notices: [], signal: signalOf(features) };
}
