import { pushCapped } from '../stats/capped.js';
import type { JudgeContext, Judgement } from '../judgement.js';
import type { LoginRef, Notice } from '../notice.js';
import type { DetectionSettings } from '../settings.js';
import type { Signal } from '../attacks/signal.js';
import { DAY_MS } from '../time.js';
import type { SessionStatus, Verdict } from '../verdict.js';
import { confirmLogin } from './answers.js';
import { verdictOf } from './assess.js';
import { contactOf, holdContact, settleEarlyChange, trustContact } from './contact.js';
import { isTrusted } from './device-match.js';
import { addDevice, adoptCookie, touchDevice } from './devices.js';
import { doubtOf } from './doubt.js';
import { type Familiarity, familiarityOf } from './familiarity.js';
import { findHabit, habitStrength, isFixedLine, isTunnel, learnHabits, listKeys } from './habits.js';
import { type Login, loginRefOf, originOf } from './login.js';
import type { DeviceRecord, Profile, Visit } from './profile.js';
import { signalOf } from './signal-of.js';
import { learnSteadiness } from './steadiness.js';
import { forgiveStreak } from './streak.js';
import { fixOf } from './travel.js';
import { addVisit, isDistrusted } from './visits.js';

const MOST_LATER_BLOCKS = 4;
const SESSION_BY_ACTION = {
  allow: 'active',
  challenge: 'active',
  verify: 'unverified',
  block: 'revoked',
} as const;

const VISIT_BY_ACTION = { allow: 'passed', challenge: 'passed', verify: 'held', block: 'entered' } as const;

const isVerifiedAhead = ({ session }: JudgeContext): boolean =>
  session?.status === 'active' && !session.login;

function sessionOf(verdict: Verdict, context: JudgeContext, settings: DetectionSettings): SessionStatus {
  if (context.session?.status === 'revoked') return 'revoked';
  if (settings.reportOnly) return 'active';
  const judged = SESSION_BY_ACTION[verdict.action];
  return judged === 'unverified' && isVerifiedAhead(context) ? 'active' : judged;
}

/** A login that stands out without the cookie of its look-alike is another device, as far as anyone can tell. */
function recordFor(profile: Profile, login: Login, { match }: Familiarity, standsOut: boolean): DeviceRecord {
  if (!match) return addDevice(profile, login);
  const { record, likeness } = match;
  const isOtherCookie = likeness === 'cookieless' || (likeness !== 'cookie' && login.cookie !== undefined);
  const isAwaitingAnswer = record.logins === 0 && record.revokedAtMs === undefined;
  return standsOut && isOtherCookie && !isAwaitingAnswer ? addDevice(profile, login) : record;
}

function learn(profile: Profile, login: Login, seen: Familiarity, record: DeviceRecord): void {
  const { network, timeMs } = login;
  const here = findHabit(profile, seen.keys.block);
  if (here && here[3] !== record.id && network.block !== record.firstBlock) record.mingles = true;
  adoptCookie(record, login.cookie);
  record.logins += 1;
  profile.logins += 1;
  learnHabits(profile, listKeys(seen.keys), record.id, timeMs);
  if (isFixedLine(network))
    learnSteadiness(record, timeMs, seen.where === 'new' ? undefined : seen.where === 'network');
  const fix = isTunnel(network) ? undefined : fixOf(timeMs, network, login.place);
  if (fix && timeMs >= (profile.fix?.[0] ?? -Infinity)) profile.fix = fix;
  forgiveStreak(profile, login);
}

function noticeOf(login: LoginRef, verdict: Verdict, session: SessionStatus, context: JudgeContext): Notice {
  const incidentId = context.source?.incidentId;
  if (verdict.action === 'block' && verdict.reasons.includes('attack_source') && incidentId !== undefined) {
    return { kind: 'account_entered', login, incidentId };
  }
  return { kind: session === 'active' ? 'new_login' : 'confirm_login', login, verdict };
}

/** It leaves the verdict out, since that depends on how soon the attack side's news has come back. */
function signalOfSuccess(login: Login, seen: Familiarity, ref: LoginRef): Signal {
  const signal = signalOf(login, seen);
  if (seen.visit?.toldAtMs === undefined) signal.doubt = doubtOf(login, seen);
  // A look-alike elsewhere on the owner's provider passes for the owner, unless its address proves hostile.
  const isUnproven = seen.device === 'alike' && seen.where === 'network' && signal.via !== 'carrier';
  if ((seen.fit !== 'own' || isUnproven) && login.account !== undefined) {
    signal.entry = { account: login.account, user: login.user ?? '', login: ref };
  }
  return signal;
}

/** The visit that a login which stands out belongs to. It must be taken before the login is learned. */
function joinVisit(profile: Profile, seen: Familiarity, ref: LoginRef, state: Visit['state']): Visit {
  const { visit } = seen;
  if (visit?.device !== ref.deviceId) {
    const novel = listKeys(seen.keys).filter((key) => habitStrength(profile, key, ref.timeMs) === 0);
    return addVisit(profile, { ...originOf(ref), novel, timeMs: ref.timeMs, state });
  }
  if (visit.block !== ref.block && !visit.laterBlocks?.includes(ref.block)) {
    pushCapped((visit.laterBlocks ??= []), ref.block, MOST_LATER_BLOCKS);
  }
  if (state !== 'passed' && visit.state !== state && !isDistrusted(visit)) {
    // It has become graver than the last mail said.
    Object.assign(visit, { state, timeMs: ref.timeMs, toldAtMs: undefined });
  }
  return visit;
}

/** One mail covers a visit, however many logins it has. An intruder who keeps coming is worth one a day. */
function takeMail(visit: Visit, { reasons }: Verdict, timeMs: number): boolean {
  if (visit.toldAtMs !== undefined && (!isDistrusted(visit) || timeMs - visit.toldAtMs < DAY_MS))
    return false;
  visit.toldAtMs = timeMs;
  if (reasons.includes('attack_source') || reasons.includes('during_attack')) visit.toldOfAttack = true;
  return true;
}

export function judgeSuccess(
  profile: Profile,
  login: Login,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const seen = familiarityOf(profile, login, settings);
  const verdict = verdictOf(profile, login, seen, context, settings);
  const session = sessionOf(verdict, context, settings);
  const state = VISIT_BY_ACTION[verdict.action];
  const isHeld = state !== 'passed';
  const isComparable = seen.hasHistory || verdict.reasons.includes('during_attack');
  const standsOut = isHeld || (isComparable && verdict.risk >= settings.notifyRisk);
  const record = recordFor(profile, login, seen, standsOut);
  const ref = loginRefOf(login, record.id);
  const device = {
    id: record.id,
    label: login.device.label,
    known: seen.device !== 'new' && record === seen.match?.record,
  };
  const signal = signalOfSuccess(login, seen, ref);
  const visit = standsOut ? joinVisit(profile, seen, ref, state) : undefined;
  settleEarlyChange(profile, ref, !isHeld);
  // The address that this login brings is not the one to ask about it.
  const trustedBefore = visit && profile.contact?.email !== undefined ? contactOf(profile) : undefined;

  if (!isHeld || !isTrusted(record) || seen.device === 'cookie') touchDevice(record, login);
  if (!isHeld) learn(profile, login, seen, record);
  (isHeld || session === 'revoked' ? holdContact : trustContact)(profile, login, originOf(ref));
  if (verdict.action === 'verify' && isVerifiedAhead(context)) confirmLogin(profile, ref, login.timeMs);

  const isMailed = visit && !login.historic && !settings.reportOnly && takeMail(visit, verdict, login.timeMs);
  const notices = isMailed
    ? [{ to: trustedBefore ?? contactOf(profile), notice: noticeOf(ref, verdict, session, context) }]
    : [];
  return { verdict, device, login: ref, session, notices, signal };
}
