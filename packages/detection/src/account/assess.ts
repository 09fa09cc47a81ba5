import type { EnrichedEvent } from '#fingerprint';
import { isSuspicious } from '../attacks/source.js';
import type { JudgeContext } from '../judgement.js';
import type { DetectionSettings } from '../settings.js';
import type { Action, Verdict } from '../verdict.js';
import { type Familiarity, familiarityOf, isFamiliarPlace } from './familiarity.js';
import { isHosted } from './habits.js';
import { hasNetwork, type Login } from './login.js';
import { newProfile, type Profile } from './profile.js';
import { type Risk, riskOf } from './risk.js';
import { isAtMachineSpeed } from './streak.js';
import { ageProfile, hasAged } from './visits.js';

const needsChallenge = ({ reasons }: Risk): boolean =>
  reasons.some(
    (reason) => reason === 'after_failures' || reason === 'during_attack' || reason === 'attack_source',
  );

function actionAfterPassword(judged: Risk, seen: Familiarity, settings: DetectionSettings): Action {
  const { risk, reasons } = judged;
  if (risk >= settings.blockRisk && seen.fit !== 'own') return 'block';
  const isDistrusted = reasons.includes('revoked_device') || reasons.includes('password_exposed');
  // Signing in a second time must not be a way round the first `verify`.
  const isHeld = seen.visit?.state === 'held' && seen.fit !== 'own';
  if (risk >= settings.verifyRisk || isDistrusted || isHeld) return 'verify';
  // Once the password is right, an attack on others is no reason for a CAPTCHA.
  return reasons.includes('after_failures') ? 'challenge' : 'allow';
}

/** The client sees this action without knowing the password, so it is the same whether the account exists or not. */
function actionBeforePassword(
  judged: Risk,
  login: Login,
  seen: Familiarity,
  settings: DetectionSettings,
): Action {
  const isMachine = isHosted(login.network) || login.device.kind === 'script';
  const isStranger = seen.where === 'new' || (seen.fit !== 'own' && !isFamiliarPlace(seen.where));
  if (judged.reasons.includes('attack_source') && isMachine && isStranger && settings.blockRisk < 100)
    return 'block';
  // Only the holder of a revoked device sees this `block`, and nobody sees `verify` without the password.
  const isRevoked = judged.reasons.includes('revoked_device');
  if (isRevoked && seen.match?.likeness === 'cookie' && judged.risk >= settings.blockRisk) return 'block';
  if (needsChallenge(judged)) return 'challenge';
  return isRevoked ? 'verify' : 'allow';
}

export function verdictOf(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  context: JudgeContext,
  settings: DetectionSettings,
): Verdict {
  const judged = riskOf(profile, login, seen, context, settings);
  const { risk, reasons } = judged;
  if (login.outcome === 'success')
    return { risk, action: actionAfterPassword(judged, seen, settings), reasons };
  const isGuessing =
    (seen.fit !== 'own' && isSuspicious(context.source, login.timeMs, settings)) ||
    (isAtMachineSpeed(profile, login.timeMs) && (seen.fit !== 'own' || profile.streak?.blocks.length === 0));
  if (isGuessing && !reasons.includes('after_failures')) reasons.push('after_failures');
  return { risk, action: actionBeforePassword(judged, login, seen, settings), reasons };
}

/** The verdict that an event would get. It changes nothing. */
export function assess(
  profile: Profile | undefined,
  event: EnrichedEvent,
  context: JudgeContext,
  settings: DetectionSettings,
): Verdict {
  if (!hasNetwork(event)) return { risk: 0, action: 'allow', reasons: [] };
  let current = profile ?? newProfile();
  if (profile?.visits?.some((visit) => hasAged(profile, visit, event.timeMs, settings))) {
    current = structuredClone(profile);
    ageProfile(current, event.timeMs, settings);
  }
  return verdictOf(current, event, familiarityOf(current, event, settings), context, settings);
}
