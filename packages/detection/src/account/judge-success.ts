import { pushCapped } from '../capped.js';
import type { JudgeContext, Judgement } from '../judgement.js';
import type { LoginRef, Notice } from '../notice.js';
import type { DetectionSettings } from '../settings.js';
import { DAY_MS } from '../time.js';
import type { SessionStatus, Verdict } from '../verdict.js';
import { confirmLogin } from './answers.js';
import { verdictOf } from './assess.js';
import { contactOf, holdContact, trustContact } from './contact.js';
import { isTrusted } from './device-match.js';
import { addDevice, adoptCookie, touchDevice } from './devices.js';
import { doubtOf, isUsedDaily } from './doubt.js';
import { type Familiarity, familiarityOf } from './familiarity.js';
import { findHabit, habitStrength, isTunnel, learnHabits, listKeys } from './habits.js';
import { type Login, loginRefOf, originOf } from './login.js';
import type { DeviceRecord, Profile, Visit } from './profile.js';
import { signalOf } from './signal-of.js';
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

function sessionOf(verdict: Verdict, { session }: JudgeContext, settings: DetectionSettings): SessionStatus {
  if (session?.status === 'revoked') return 'revoked';
  if (settings.reportOnly) return 'active';
  const judged = SESSION_BY_ACTION[verdict.action];
  return judged === 'unverified' && session?.status === 'active' && !session.login ? 'active' : judged;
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
  const fix = isTunnel(network) ? undefined : fixOf(timeMs, network, login.place);
  if (fix && timeMs >= (profile.fix?.[0] ?? -Infinity)) profile.fix = fix;
  forgiveStreak(profile, login);
}

/** One mail covers a visit, however many logins it has. More are due only when it becomes graver. */
function isDueMail(visit: Visit, timeMs: number, isHeld: boolean): boolean {
  if (visit.toldAtMs === undefined) return true;
  if (isDistrusted(visit)) return timeMs - visit.toldAtMs >= DAY_MS;
  return isHeld && visit.state !== 'held';
}

function noticeOf(login: LoginRef, verdict: Verdict, session: SessionStatus, context: JudgeContext): Notice {
  const incidentId = context.source?.incidentId;
  if (verdict.action === 'block' && verdict.reasons.includes('attack_source') && incidentId !== undefined) {
    return { kind: 'account_entered', login, incidentId };
  }
  return { kind: session === 'active' ? 'new_login' : 'confirm_login', login, verdict };
}

export function judgeSuccess(
  profile: Profile,
  login: Login,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const { timeMs } = login;
  const seen = familiarityOf(profile, login, settings);
  const verdict = verdictOf(profile, login, seen, context, settings);
  const session = sessionOf(verdict, context, settings);
  const isHeld = verdict.action === 'verify' || verdict.action === 'block';
  const standsOut =
    isHeld ||
    (verdict.risk >= settings.notifyRisk && (seen.hasHistory || verdict.reasons.includes('during_attack')));
  const record = recordFor(profile, login, seen, standsOut);
  const ref = loginRefOf(login, record.id);
  const origin = originOf(ref);
  const signal = signalOf(login, seen);
  const doubt = doubtOf(login, seen);
  if (isUsedDaily(login, seen)) signal.daily = true;
  if (doubt !== undefined && seen.visit?.toldAtMs === undefined) signal.doubt = doubt;
  const known = seen.device !== 'new' && record === seen.match?.record;
  const judgement: Judgement = {
    verdict,
    device: { id: record.id, label: login.device.label, known },
    login: ref,
    session,
    notices: [],
    signal,
  };
  if (signal.fit === 'own' && verdict.reasons.includes('attack_source')) signal.fit = 'near';
  if (signal.fit !== 'own' && login.account !== undefined) {
    signal.entry = { account: login.account, user: login.user ?? '', login: ref };
  }

  // The address that this login brings is not the one to ask about it.
  const trustedBefore = standsOut && profile.contact?.email !== undefined ? contactOf(profile) : undefined;
  const novel = standsOut
    ? listKeys(seen.keys).filter((key) => habitStrength(profile, key, timeMs) === 0)
    : [];
  if (!isHeld || !isTrusted(record) || seen.device === 'cookie') touchDevice(record, login);
  if (!isHeld) learn(profile, login, seen, record);
  if (isHeld || session === 'revoked') holdContact(profile, login, origin);
  else trustContact(profile, login, origin);
  if (!standsOut) return judgement;

  const state = verdict.action === 'block' ? 'entered' : isHeld ? 'held' : 'passed';
  const earlier = seen.visit?.device === record.id ? seen.visit : undefined;
  const visit = earlier ?? addVisit(profile, { ...origin, novel, timeMs, state });
  if (visit.block !== origin.block && !visit.laterBlocks?.includes(origin.block)) {
    pushCapped((visit.laterBlocks ??= []), origin.block, MOST_LATER_BLOCKS);
  }
  if (isDueMail(visit, timeMs, isHeld) && !login.historic && !settings.reportOnly) {
    visit.toldAtMs = timeMs;
    if (verdict.reasons.includes('attack_source') || verdict.reasons.includes('during_attack')) {
      visit.toldOfAttack = true;
    }
    judgement.notices.push({
      to: trustedBefore ?? contactOf(profile),
      notice: noticeOf(ref, verdict, session, context),
    });
  }
  if (isHeld && !isDistrusted(visit) && visit.state !== state) Object.assign(visit, { state, timeMs });
  if (verdict.action === 'verify' && context.session?.status === 'active' && !context.session.login) {
    confirmLogin(profile, ref, timeMs);
  }
  return judgement;
}
