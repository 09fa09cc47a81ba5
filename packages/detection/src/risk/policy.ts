// From a score to what is done about it: the action that the app is told, and whether the owner is asked.
import { isSuspicious } from '../attacks/source.js';
import { isFamiliarPlace } from '../profile/compare.js';
import { isAtMachineSpeed } from '../profile/failures.js';
import { isHosted } from '../profile/network-kinds.js';
import type { Action, Reason, RulePoints, Verdict } from '../verdict.js';
import type { Features } from './features.js';
import { applyOperatorRules, type Ruling } from './operator-rules.js';
import { type Score, scoreOf } from './score.js';

export interface Decision {
  verdict: Verdict;
  points: RulePoints[];
  /** The login is worth a "was this you?". See mail.ts for when one is actually sent. */
  notify: boolean;
  ruling: Ruling;
}

const CHALLENGED: Reason[] = ['after_failures', 'during_attack', 'attack_source'];

function actionAfterPassword({ familiarity, visit, settings }: Features, { risk, reasons }: Score): Action {
  if (risk >= settings.blockRisk && familiarity !== 'own') return 'block';
  const isDistrusted = reasons.includes('revoked_device') || reasons.includes('password_exposed');
  // Signing in a second time must not be a way round the first `verify`.
  const isHeld = visit?.state === 'held' && familiarity !== 'own';
  if (risk >= settings.verifyRisk || isDistrusted || isHeld) return 'verify';
  // Once the password is right, an attack on others is no reason for a CAPTCHA.
  return reasons.includes('after_failures') ? 'challenge' : 'allow';
}

/** The client sees this action without knowing the password, so it is the same whether the account exists or not. */
function actionBeforePassword(features: Features, { risk, reasons }: Score): Action {
  const { login, where, familiarity, match, settings } = features;
  const isMachine = isHosted(login.network) || login.device.kind === 'script';
  const isUnfamiliar = where === 'new' || (familiarity !== 'own' && !isFamiliarPlace(where));
  if (reasons.includes('attack_source') && isMachine && isUnfamiliar && settings.blockRisk < 100)
    return 'block';
  // Only the holder of a revoked device can see this `block` or `verify`, so they give nothing away.
  const isRevoked = reasons.includes('revoked_device');
  if (isRevoked && match?.likeness === 'cookie' && risk >= settings.blockRisk) return 'block';
  if (reasons.some((reason) => CHALLENGED.includes(reason))) return 'challenge';
  return isRevoked ? 'verify' : 'allow';
}

/** The address has just failed on several accounts, or this account's failures come faster than anyone types. */
function isGuessing({ login, profile, familiarity, context, settings }: Features): boolean {
  const isOwn = familiarity === 'own';
  if (!isOwn && isSuspicious(context.source, login.timeMs, settings)) return true;
  // The owner's own client is challenged only if no one else has been failing.
  return isAtMachineSpeed(profile, login.timeMs) && (!isOwn || profile.streak?.blocks.length === 0);
}

function actionOf(features: Features, score: Score): Action {
  if (features.login.outcome === 'success') return actionAfterPassword(features, score);
  if (!score.reasons.includes('after_failures') && isGuessing(features)) {
    score.reasons.push('after_failures');
    score.points.push({ rule: 'after_failures', points: 0 });
  }
  return actionBeforePassword(features, score);
}

function isWorthAMail({ hasHistory, settings }: Features, { risk, reasons }: Score, action: Action): boolean {
  if (action === 'verify' || action === 'block') return true;
  return risk >= settings.notifyRisk && (hasHistory || reasons.includes('during_attack'));
}

/** Every verdict is made here, for live logins, `replay` and `assess` alike. */
export function decide(features: Features): Decision {
  const score = scoreOf(features);
  const action = actionOf(features, score);
  const { risk, reasons, points } = score;
  const notify = isWorthAMail(features, score, action);
  const verdict = { risk, action, reasons };
  const ruling = applyOperatorRules(features, verdict);
  const decision = { verdict, points, notify: ruling.decision?.notify ?? notify, ruling };
  features.settings.onDecision?.(features, decision);
  return decision;
}
