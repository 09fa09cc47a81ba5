import { isRareCountry, isRareFit, isWorthAMail, type Population } from '../attack/population.js';
import { isHostile } from '../attack/source.js';
import { isAttackModeActive, type JudgeContext } from '../judgement.js';
import type { DetectionSettings } from '../settings.js';
import { rounded } from '../time.js';
import type { Reason } from '../verdict.js';
import { doubtOf } from './doubt.js';
import { type Familiarity, isFamiliarPlace, isHandheld } from './familiarity.js';
import { freemanScore } from './freeman.js';
import { habitStrength, isHosted, isRoaming, isTunnel } from './habits.js';
import type { Login } from './login.js';
import type { Profile } from './profile.js';
import { hasFailedFrom, recentFailures } from './streak.js';
import { fixOf, isImpossibleTravel } from './travel.js';
import { isDistrusted } from './visits.js';

/** Points are on the scale of the default thresholds: 30 mails the user, 70 means `verify`. */
const POINTS = {
  device: { cookie: 0, alike: 0, doubtful: 13, cookieless: 22, new: 35 },
  where: { trusted: 0, private: 0, address: 0, block: 2, network: 12, new: 30 },
  doubtMailed: 35,
  doubtUnmailed: -5,
  usualCarrier: 4,
  newCarrier: 14,
  newCountry: 45,
  phoneAbroad: 25,
  newHosting: 45,
  anotherHosting: 20,
  sharedHosting: 26,
  impossibleTravel: 30,
  copiedCookie: 32,
  script: 30,
  ownFailures: 20,
  otherFailures: 8,
  duringAttack: 10,
  firstLoginDuringAttack: 27,
  attackSource: 72,
  distrusted: 80,
};
/** A cookie vouches for its device wherever that goes. */
const COOKIE_DISCOUNT = 0.12;
/** Freeman's ratio ranks logins that have the same reasons, and tips those near a threshold. */
const FREEMAN_POINTS = 4;
/** Circumstances alone stay below the default threshold of `block`. */
const MOST_CIRCUMSTANTIAL_RISK = 94;

export interface Risk {
  risk: number;
  reasons: Reason[];
}

function networkPoints(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  population: Population | undefined,
  reasons: Reason[],
): number {
  const { network, timeMs } = login;
  const isOwnPhone = isHandheld(login) && seen.device !== 'new';
  let points = POINTS.where[seen.where];
  if (isRoaming(network) && seen.where === 'network') points = POINTS.usualCarrier;
  if (
    isRoaming(network) &&
    seen.where === 'new' &&
    !seen.newCountry &&
    (isOwnPhone || network.kind === 'relay')
  ) {
    points = POINTS.newCarrier;
  }
  if (seen.where === 'new') reasons.push('new_network');
  if (seen.newCountry) {
    reasons.push('new_country');
    const isOnHoliday = isOwnPhone && !isRareCountry(population, login.place?.country);
    if (!seen.newHosting) points = POINTS.where.new + (isOnHoliday ? POINTS.phoneAbroad : POINTS.newCountry);
  }
  if (seen.newHosting) {
    reasons.push('hosting_network');
    const usesHosting = habitStrength(profile, seen.keys.hosting, timeMs) > 0;
    points += (usesHosting ? POINTS.anotherHosting : POINTS.newHosting) + (seen.newCountry ? 10 : 0);
  } else if (isHosted(network) && seen.device === 'new' && seen.where === 'network') {
    // The owner's VPN is anyone's VPN.
    reasons.push('hosting_network');
    points += POINTS.sharedHosting;
  }
  return points;
}

function hasTravelledTooFast(profile: Profile, login: Login, seen: Familiarity): boolean {
  if (seen.where !== 'new' && !seen.newCountry && (seen.where !== 'network' || seen.fit === 'own'))
    return false;
  if (isTunnel(login.network) && (seen.device === 'cookie' || !seen.newHosting)) return false;
  if (isRoaming(login.network) && !seen.newCountry) return false;
  return isImpossibleTravel(profile.fix, fixOf(login.timeMs, login.network, login.place));
}

/** How far the device and the place are from the account's history. */
function noveltyPoints(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  population: Population | undefined,
  reasons: Reason[],
): number {
  const { device, match } = seen;
  if (!seen.hasHistory) {
    if (seen.newHosting) reasons.push('hosting_network');
    return seen.fit === 'far' ? 15 : 5;
  }
  if (
    device === 'new' ||
    (device === 'cookieless' && seen.fit !== 'own') ||
    (device === 'doubtful' && seen.where === 'new')
  ) {
    reasons.push('new_device');
  }
  let points = networkPoints(profile, login, seen, population, reasons);
  const tooFast = hasTravelledTooFast(profile, login, seen);
  if (tooFast) reasons.push('impossible_travel');
  if (device === 'cookie') {
    // Cookies get stolen. One that jumps abroad, or into another browser somewhere new, is worth a mail.
    // A phone abroad is the exception: it hops between the hotel's network and its carrier's at home.
    const isOtherBrowser = login.device.family !== '' && match?.record.family !== login.device.family;
    const mayBeCopied =
      (tooFast && seen.newCountry && !isHandheld(login)) || (isOtherBrowser && seen.where === 'new');
    return points * COOKIE_DISCOUNT + (mayBeCopied ? POINTS.copiedCookie : -4);
  }
  if (tooFast) points += POINTS.impossibleTravel;
  if (device === 'new' && login.device.kind === 'script' && !isFamiliarPlace(seen.where)) {
    reasons.push('automated_client');
    points += POINTS.script;
  }
  return points + POINTS.device[device];
}

/** What else is going on: failures on the account, and attacks on the site. They never count against the owner. */
function circumstancePoints(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  context: JudgeContext,
  settings: DetectionSettings,
  reasons: Reason[],
): number {
  if (seen.device === 'cookie' || (seen.fit === 'own' && seen.where !== 'network')) return 0;
  let points = 0;
  const failures = recentFailures(profile, login.timeMs);
  const mayBeTheGuesser =
    seen.fit !== 'own' || (login.outcome !== 'success' && hasFailedFrom(profile, login));
  if (failures >= settings.challengeFailures && mayBeTheGuesser) {
    reasons.push('after_failures');
    points += hasFailedFrom(profile, login) && seen.fit !== 'own' ? POINTS.ownFailures : POINTS.otherFailures;
  }
  if (
    isHostile(context.source, context.site, login.timeMs) &&
    !(seen.fit === 'own' && isRoaming(login.network))
  ) {
    reasons.push('attack_source');
    points += POINTS.attackSource;
  }
  if (seen.fit !== 'own' && isAttackModeActive(context.attackMode, context.site)) {
    reasons.push('during_attack');
    // Stuffing gets into dormant accounts too. Their owners are told, unless first logins are common just now.
    const isRare =
      !seen.hasHistory && context.site?.siteWideAttack && isRareFit(context.site.population, 'blank');
    points += isRare ? POINTS.firstLoginDuringAttack : POINTS.duringAttack;
  }
  return points;
}

/** Lifts a look-alike from somewhere new just over the threshold of a mail, or keeps it just under. */
function doubtPoints(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  population: Population | undefined,
): number {
  const doubt = doubtOf(profile, login, seen);
  if (doubt === undefined || doubt === 0) return 0;
  // A site too young to tell mails for a new network, but not for a new address on the owner's own.
  const isMailed = isWorthAMail(population, doubt) ?? seen.where === 'new';
  return isMailed
    ? POINTS.doubtMailed - POINTS.where[seen.where]
    : seen.where === 'new'
      ? POINTS.doubtUnmailed
      : 0;
}

function distrustReasons(profile: Profile, seen: Familiarity): Reason[] {
  const reasons: Reason[] = [];
  if (seen.match?.record.revokedAtMs !== undefined || seen.visit?.state === 'denied')
    reasons.push('revoked_device');
  // After the owner's own "No", a look-alike must also be in a place of the owner's to pass.
  const isOwners = profile.exposed?.denied
    ? seen.device === 'cookie' || (seen.device === 'alike' && seen.fit === 'own' && seen.where !== 'network')
    : seen.device !== 'new' && seen.fit === 'own';
  if (seen.visit?.state === 'entered' || (profile.exposed && !isOwners)) {
    reasons.push('password_exposed');
  }
  return reasons;
}

/** Bends the ends of the points scale into 0 to 94, keeping their order. */
function riskOfPoints(points: number): number {
  if (points < 10) return 10 * Math.exp((points - 10) / 10);
  const headroom = MOST_CIRCUMSTANTIAL_RISK - 70;
  return points <= 70 ? points : 70 + headroom * (1 - Math.exp((70 - points) / (2 * headroom)));
}

export function riskOf(
  profile: Profile,
  login: Login,
  seen: Familiarity,
  context: JudgeContext,
  settings: DetectionSettings,
): Risk {
  const reasons: Reason[] = [];
  let points =
    noveltyPoints(profile, login, seen, context.site?.population, reasons) +
    circumstancePoints(profile, login, seen, context, settings, reasons);
  if (seen.hasHistory) {
    points += FREEMAN_POINTS * Math.tanh(freemanScore(profile, login, seen, context.site?.population) / 8);
  }
  const doubt = doubtPoints(profile, login, seen, context.site?.population);
  if (doubt > 0 && !reasons.includes('new_network')) reasons.unshift('new_network');
  points += doubt;
  const distrust = distrustReasons(profile, seen);
  if (distrust.length > 0) points = Math.max(points, 0) / 2 + POINTS.distrusted;
  const risk = riskOfPoints(points);

  const isDeniedIntruder =
    profile.exposed !== undefined && seen.match?.likeness === 'cookie' && seen.match.record.denied;
  const isAttacker =
    reasons.includes('attack_source') && seen.hasHistory && seen.device === 'new' && seen.fit === 'far';
  return {
    risk: rounded(isDeniedIntruder === true || isAttacker ? 95 + risk / 20 : risk),
    reasons: reasons.concat(distrust),
  };
}
