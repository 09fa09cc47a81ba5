import { policyParameters, profileParameters, riskParameters } from '#detection';
import { type Part, specialCase } from './part.js';

const { AMBIGUITY, COOKIE, POINTS, SCALE, SESSION } = riskParameters;
const { DEVICES, FAILURES, HABITS, POSITION, SECOND_FACTOR } = profileParameters;
const { MAIL_BUDGET } = policyParameters;

/** The special cases of verdicts and profiles. */
export const ACCOUNT_CASES: Part[] = [
  specialCase('a cookie discounts the network', COOKIE, { networkWeight: 1 }),
  specialCase('cleared cookie on a moving address', COOKIE, { clearedFromMovesPerDay: Infinity }),
  specialCase('cleared cookie on a likely carrier', COOKIE, { carrierOdds: 1 }),
  specialCase('cookie on a first VPN', COOKIE, { firstVpnAfterLogins: Infinity }),
  specialCase('session goes to and fro', SESSION, { switchesWithinMs: 0 }),
  specialCase('session on a likely carrier', SESSION, { homeLogins: 0 }),
  specialCase('retyped code', SECOND_FACTOR, { retypedWithinMs: 0 }),
  specialCase('odd browser version', DEVICES, { maxVersionStep: Infinity }),
  specialCase('client that keeps no cookies', DEVICES, { forgetfulAfterCookies: Infinity }),
  specialCase('phone on a known carrier', POINTS, { knownCarrier: POINTS.knownNetwork }),
  specialCase('phone on a new carrier', POINTS, { newCarrier: POINTS.newNetwork }),
  specialCase('phone abroad', POINTS, { phoneAbroad: POINTS.newCountry }),
  specialCase('another VPN', POINTS, { anotherHosting: POINTS.newHosting }),
  specialCase("new device on the owner's VPN", POINTS, { sharedHosting: 0 }),
  specialCase("a VPN's country", POINTS, { hostingAbroad: POINTS.newCountry }),
  specialCase('first login during an attack', POINTS, { firstLoginDuringAttack: POINTS.duringAttack }),
  specialCase('other rules beside a decisive one', SCALE, { besideDecisive: 1 }),
  specialCase('handhelds roam more', AMBIGUITY, { handheldOdds: 1 }),
  specialCase('address without a town', AMBIGUITY, { noTownOdds: 1 }),
  specialCase('mail budget', MAIL_BUDGET, { unlimitedShare: Infinity }),
  specialCase('networks that are always mailed', MAIL_BUDGET, { alwaysMailedPart: 0 }),
  specialCase("a carrier's position is vague", POSITION, { carrierRadiusKm: 0 }),
  specialCase('networks outlast prefixes', HABITS, { networkWorth: 1 }),
  specialCase('free typos', FAILURES, { freeTypos: 0 }),
  specialCase('stale password', FAILURES, { retryPace: 0 }),
  specialCase('machine pace', FAILURES, { machinePace: Infinity }),
  specialCase("a script's failures weigh more", FAILURES, { machineWeight: 1 }),
  specialCase('far failures weigh more', FAILURES, { farWeight: 1 }),
];
