import type { Signal } from '../attacks/signal.js';
import type { JudgeContext, Judgement } from '../judgement.js';
import type { LoginRef, Notice } from '../notice.js';
import { confirmLogin } from '../profile/answers.js';
import { contactOf, holdContact, settleEarlyChange, trustContact } from '../profile/contact.js';
import { isTrusted } from '../profile/device-match.js';
import { touchDevice } from '../profile/devices.js';
import { fileUnderDevice, learn } from '../profile/learn.js';
import { loginRefOf, originOf } from '../profile/login.js';
import { joinVisit, noteRuleBlock } from '../profile/visits.js';
import type { Features } from '../risk/features.js';
import { claimVisitMail, maySendMail } from '../risk/mail.js';
import { decide } from '../risk/policy.js';
import { sessionTrailOf } from '../risk/session-moved.js';
import type { SessionStatus, Verdict } from '../verdict.js';
import { signalOf } from './signal.js';

const SESSION_BY_ACTION = {
  allow: 'active',
  challenge: 'active',
  verify: 'unverified',
  block: 'revoked',
} as const;
const VISIT_BY_ACTION = { allow: 'passed', challenge: 'passed', verify: 'held', block: 'entered' } as const;

/** The session's `verified` event arrived before its login. */
const isVerifiedAhead = ({ session }: JudgeContext): boolean =>
  session?.status === 'active' && !session.login;

function sessionOf({ context, settings }: Features, verdict: Verdict): SessionStatus {
  if (context.session?.status === 'revoked') return 'revoked';
  if (settings.reportOnly) return 'active';
  const judged = SESSION_BY_ACTION[verdict.action];
  return judged === 'unverified' && isVerifiedAhead(context) ? 'active' : judged;
}

function noticeOf(login: LoginRef, verdict: Verdict, session: SessionStatus, context: JudgeContext): Notice {
  const incidentId = context.source?.incidentId;
  if (verdict.action === 'block' && verdict.reasons.includes('attack_source') && incidentId !== undefined) {
    return { kind: 'account_entered', login, incidentId };
  }
  return { kind: session === 'active' ? 'new_login' : 'confirm_login', login, verdict };
}

/** The signal does not use the verdict, which depends on how soon open incidents reach the account side. */
function signalOfSuccess(features: Features, ref: LoginRef): Signal {
  const { login, device, where, familiarity, visit } = features;
  const signal = signalOf(features);
  // A visit that was mailed already costs the mail budget nothing more.
  if (visit?.toldAtMs === undefined) signal.doubt = features.ambiguityRank;
  // Thieves must not make their own country look usual.
  if (ref.copiedCookie) signal.country = undefined;
  // A known user agent elsewhere on the owner's provider passes for the owner, unless its address proves hostile.
  const isUnproven = device === 'user_agent' && where === 'network' && signal.via !== 'carrier';
  if ((familiarity !== 'own' || isUnproven) && login.account !== undefined) {
    signal.entry = { account: login.account, user: login.user ?? '', login: ref };
  }
  return signal;
}

export function judgeSuccess(features: Features): Judgement {
  const { profile, login, context, settings } = features;
  const { verdict, points, notify, ruling } = decide(features);
  const session = sessionOf(features, verdict);
  const isBlockedByRule = verdict.action === 'block' && ruling.actionBefore !== 'block';
  // A rule's block is no evidence that someone else has the password.
  const state = isBlockedByRule ? 'held' : VISIT_BY_ACTION[verdict.action];
  const isHeld = state !== 'passed';
  const isUnusual = notify || isHeld;
  const record = fileUnderDevice(profile, login, features, isUnusual);
  const ref = loginRefOf(login, record.id);
  if (points.some(({ rule }) => rule === 'copied_cookie')) ref.copiedCookie = true;
  // The failed second factor before this success was a mistyped code.
  if (profile.exposed && !features.exposed) profile.exposed = profile.secondFactor = undefined;
  const known = features.device !== 'new' && record === features.match?.record;
  const signal = signalOfSuccess(features, ref);
  const visit = isUnusual ? joinVisit(profile, features, ref, state) : undefined;
  if (visit) noteRuleBlock(visit, isBlockedByRule, login.timeMs);
  settleEarlyChange(profile, ref, !isHeld);
  // An intruder may have changed the email, so the mail goes to the one from before this login.
  const earlierContact = visit && profile.contact?.email !== undefined ? contactOf(profile) : undefined;

  if (!isHeld || !isTrusted(record) || features.device === 'cookie') touchDevice(record, login);
  if (!isHeld) learn(profile, login, features, record);
  (isHeld || session === 'revoked' ? holdContact : trustContact)(profile, login, originOf(ref));
  if (ruling.lifted || (verdict.action === 'verify' && isVerifiedAhead(context)))
    confirmLogin(profile, ref, login.timeMs);

  const isMailed =
    notify && visit && maySendMail(login, settings) && claimVisitMail(visit, verdict, login.timeMs);
  const notices = isMailed
    ? [{ to: earlierContact ?? contactOf(profile), notice: noticeOf(ref, verdict, session, context) }]
    : [];
  const device = { id: record.id, label: login.device.label, known };
  const trail = login.sessionId === undefined ? undefined : sessionTrailOf(features);
  return { verdict, points, ruling, device, login: ref, session, trail, notices, signal };
}
