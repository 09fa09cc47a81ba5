import { isRareFit } from '../attacks/site/population.js';
import { isHostile } from '../attacks/source.js';
import { isAttackModeActive, type JudgeContext } from '../judgement.js';
import type { DetectionSettings } from '../settings.js';
import { rounded } from '../stats/decay.js';
import type { Reason } from '../verdict.js';
import type { Familiarity } from './familiarity.js';
import { isRoaming } from './habits.js';
import type { Login } from './login.js';
import { noveltyPoints, type Weighing } from './novelty.js';
import { POINTS } from './points.js';
import type { Profile } from './profile.js';
import { hasFailedFrom, recentFailures } from './streak.js';

/** Points are risk within this range. Beyond it they are bent, so that circumstances alone never reach `block`. */
const LINEAR = { from: 10, to: 70 };
const MOST_CIRCUMSTANTIAL_RISK = 94;
const LEAST_PROVEN_RISK = 95;

export interface Risk {
  risk: number;
  reasons: Reason[];
}

function failurePoints({ profile, login, seen, reasons }: Weighing, settings: DetectionSettings): number {
  if (recentFailures(profile, login.timeMs) < settings.challengeFailures) return 0;
  const isGuesser = hasFailedFrom(profile, login);
  if (seen.fit === 'own' && (!isGuesser || login.outcome === 'success')) return 0;
  reasons.push('after_failures');
  return isGuesser && seen.fit !== 'own' ? POINTS.ownFailures : POINTS.otherFailures;
}

function attackPoints(
  { login, seen, reasons }: Weighing,
  { source, site, attackMode }: JudgeContext,
): number {
  let points = 0;
  if (isHostile(source, site, login.timeMs) && !(seen.fit === 'own' && isRoaming(login.network))) {
    reasons.push('attack_source');
    points += POINTS.attackSource;
  }
  if (seen.fit === 'own' || !isAttackModeActive(attackMode, site)) return points;
  reasons.push('during_attack');
  // Stuffing gets into dormant accounts too. Their owners are told, unless first logins are common just now.
  const isDormant = !seen.hasHistory && site?.siteWideAttack === true && isRareFit(site.population, 'blank');
  return points + (isDormant ? POINTS.firstLoginDuringAttack : POINTS.duringAttack);
}

function distrustReasons({ exposed }: Profile, { match, visit, device, fit, where }: Familiarity): Reason[] {
  const reasons: Reason[] = [];
  if (match?.record.revokedAtMs !== undefined || visit?.state === 'denied') reasons.push('revoked_device');
  // After the owner's own "No", a look-alike must also be in a place of the owner's to pass.
  const isOwners = exposed?.denied
    ? device === 'cookie' || (device === 'alike' && fit === 'own' && where !== 'network')
    : device !== 'new' && fit === 'own';
  if (visit?.state === 'entered' || (exposed && !isOwners)) reasons.push('password_exposed');
  return reasons;
}

/** Only two things are sure enough for `block`: an attacker's address with nothing of the owner's, and a denied cookie. */
function isProven({ profile, seen, reasons }: Weighing): boolean {
  const { match, hasHistory, device, fit } = seen;
  if (profile.exposed && match?.likeness === 'cookie' && match.record.denied) return true;
  return reasons.includes('attack_source') && hasHistory && device === 'new' && fit === 'far';
}

function riskOfPoints(points: number): number {
  const { from, to } = LINEAR;
  if (points < from) return from * Math.exp((points - from) / from);
  const headroom = MOST_CIRCUMSTANTIAL_RISK - to;
  return points <= to ? points : to + headroom * (1 - Math.exp((to - points) / (2 * headroom)));
}

export function riskOf(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  context: JudgeContext,
  settings: DetectionSettings,
): Risk {
  const weighing: Weighing = { profile, login, seen, population: context.site?.population, reasons: [] };
  let points = noveltyPoints(weighing);
  // What others are up to never counts against the owner's cookie, or the owner's own address.
  if (seen.device !== 'cookie' && (seen.fit !== 'own' || seen.where === 'network')) {
    points += failurePoints(weighing, settings) + attackPoints(weighing, context);
  }
  const distrust = distrustReasons(profile, seen);
  if (distrust.length > 0) points = Math.max(points, 0) / 2 + POINTS.distrusted;
  weighing.reasons.push(...distrust);
  const risk = riskOfPoints(points);
  return {
    risk: rounded(isProven(weighing) ? LEAST_PROVEN_RISK + risk / 20 : risk),
    reasons: weighing.reasons,
  };
}
