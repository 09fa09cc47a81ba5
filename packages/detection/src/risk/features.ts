import type { Population } from '../attacks/site/population.js';
import { isHostile } from '../attacks/source.js';
import { isAttackModeActive, type JudgeContext } from '../judgement.js';
import { POSITION } from '../parameters/profile.js';
import { COOKIE, TRAVEL } from '../parameters/risk.js';
import { compare, type Comparison } from '../profile/compare.js';
import { withoutDesktopMode } from '../profile/desktop-mode.js';
import { recentFailures } from '../profile/failures.js';
import { isHandheld, type Login } from '../profile/login.js';
import { isRoaming, isTunnel } from '../profile/network-kinds.js';
import { positionOf, type Travel, travelBetween } from '../profile/position.js';
import type { Exposure, Profile } from '../profile/profile.js';
import { exposureAt } from '../profile/second-factor.js';
import type { DetectionSettings } from '../settings.js';
import { ambiguityRank, movesPerDay } from './ambiguity.js';
import { isRareMove } from './mail-budget.js';

/** What the rules read: facts about one login against its profile, worked out once. */
export interface Features extends Comparison {
  /** The inputs, for a fact that only one rule needs. Rules never change them. */
  login: Login;
  profile: Profile;
  context: JudgeContext;
  settings: DetectionSettings;
  /** What the site's successful logins are like. */
  population: Population | undefined;

  /** The device's cookie, or a place where only the owner is. What others do never counts against such a login. */
  provenOwner: boolean;
  /** Nothing shows that the device is one of the owner's. */
  unprovenDevice: boolean;
  /** A known user agent without its cookie, on a device for which that is to be expected. */
  clearedCookie: boolean;
  /** What the network's points count for, as a factor. */
  networkWeight: number;
  /** Set on an ambiguous login: the lower, the more suspicious. */
  ambiguityRank: number | undefined;
  /** A new prefix that is unusual for this device, on a site whose users seldom move like that. */
  rareMove: boolean;
  /** From the last trusted login, where both positions can be believed. */
  travel: Travel | undefined;
  /** Unfamiliar failures on the account in the hour before. */
  recentFailures: number;
  /** Someone else is known to have the password. */
  exposed: Exposure | undefined;
  /** The address is part of an incident. */
  hostileSource: boolean;
  attackMode: boolean;
}

function travelOf(profile: Profile, login: Login, comparison: Comparison): Travel | undefined {
  const { where, newCountry, newHosting, familiarity, device } = comparison;
  // Where the owner has been before, a jump is a fault in the address data.
  if (where !== 'new' && !newCountry && (where !== 'network' || familiarity === 'own')) return undefined;
  if (isTunnel(login.network) && (device === 'cookie' || !newHosting)) return undefined;
  if (isRoaming(login.network) && !newCountry) return undefined;
  // A phone abroad still leaves through its carrier at home, so that position says nothing of where its owner was.
  const wasOnCarrier = (profile.fix?.[3] ?? 0) >= POSITION.carrierRadiusKm;
  if (wasOnCarrier && newCountry && device !== 'new') return undefined;
  return travelBetween(profile.fix, positionOf(login));
}

/** A device whose prefix keeps changing will sooner or later change it with a cleared cookie. */
function isClearedCookie(login: Login, { device, where, match }: Comparison): boolean {
  if (device !== 'missing_cookie' || where !== 'network' || !match) return false;
  const odds = isHandheld(login) && login.place?.city === undefined ? COOKIE.carrierOdds : 1;
  return movesPerDay(match.record, login.timeMs) * odds >= COOKIE.clearedFromMovesPerDay;
}

export const isImpossible = (travel: Travel | undefined): boolean =>
  travel !== undefined && travel.km > TRAVEL.minKm && travel.kmPerHour > TRAVEL.maxKmPerHour;

export function featuresOf(
  profile: Profile,
  given: Login,
  context: JudgeContext,
  settings: DetectionSettings,
): Features {
  const comparison = compare(profile, given, settings);
  const login = withoutDesktopMode(given, comparison.match);
  const { hasHistory, match, device, where, familiarity } = comparison;
  const { timeMs } = login;
  const population = context.site?.population;
  const rank = ambiguityRank(login, comparison);
  const clearedCookie = isClearedCookie(login, comparison);
  // Copied field by field: a spread is several times slower, and this runs for every login.
  return {
    hasHistory,
    match,
    device,
    where,
    newCountry: comparison.newCountry,
    newHosting: comparison.newHosting,
    keys: comparison.keys,
    visit: comparison.visit,
    familiarity,
    login,
    profile,
    context,
    settings,
    population,
    provenOwner: device === 'cookie' || (familiarity === 'own' && where !== 'network'),
    unprovenDevice:
      device === 'new' ||
      (device === 'missing_cookie' && familiarity !== 'own' && !clearedCookie) ||
      (device === 'odd_version' && where === 'new'),
    clearedCookie,
    networkWeight: device === 'cookie' ? COOKIE.networkWeight : 1,
    ambiguityRank: rank,
    rareMove: isRareMove(population?.roaming, rank),
    travel: hasHistory ? travelOf(profile, login, comparison) : undefined,
    recentFailures: recentFailures(profile, timeMs),
    exposed: exposureAt(profile, login),
    hostileSource: isHostile(context.source, context.site, timeMs),
    attackMode: isAttackModeActive(context.attackMode, context.site),
  };
}
