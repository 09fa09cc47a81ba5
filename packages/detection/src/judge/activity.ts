import type { JudgeContext, Judgement } from '../judgement.js';
import type { LoginRef } from '../notice.js';
import { SESSION } from '../parameters/risk.js';
import { contactOf } from '../profile/contact.js';
import { addDevice, findDevice } from '../profile/devices.js';
import { type Login, loginRefOf, originOf } from '../profile/login.js';
import type { Profile } from '../profile/profile.js';
import { addVisit } from '../profile/visits.js';
import { type Features, featuresOf } from '../risk/features.js';
import { maySendMail } from '../risk/mail.js';
import { extendTrail, type SessionTrail, sessionTrailOf, signOfTheft } from '../risk/session-moved.js';
import type { DetectionSettings } from '../settings.js';
import type { Action } from '../verdict.js';
import { allowed, isStaffSession } from './staff.js';

const ACTION_BY_STATUS = { active: 'allow', unverified: 'verify', revoked: 'block' } as const;

const quiet = (action: Action): Judgement => ({ verdict: { ...allowed(), action }, points: [], notices: [] });

const moved = (): Judgement & Required<Pick<Judgement, 'verdict'>> => ({
  verdict: { risk: SESSION.points, action: 'verify', reasons: ['session_moved'] },
  points: [{ rule: 'session_moved', points: SESSION.points }],
  notices: [],
});

/** An app may pass a session on to another of the owner's devices, which its own cookie then proves. */
const isOtherOwnDevice = ({ device, match, login }: Features, opened: LoginRef): boolean =>
  device === 'cookie' && match?.record.id !== opened.deviceId && match?.record.family === login.device.family;

/**
 * Files the session under a new, unconfirmed device for the suspected thief. The owner's answer then settles
 * this session alone, and a "No" leaves her own device trusted.
 */
function fileUnderSuspect(
  { profile, login, match }: Features,
  elsewhere: SessionTrail['unfamiliar'],
): LoginRef {
  // A cookie that was copied along with the session stays the owner's.
  const suspect = { ...login, cookie: match?.likeness === 'cookie' ? undefined : login.cookie };
  if (elsewhere) {
    suspect.network = { ...login.network, ip: elsewhere.ip ?? '', block: elsewhere.block };
    suspect.place = elsewhere.place;
  }
  const ref = {
    ...loginRefOf(suspect, addDevice(profile, suspect).id),
    timeMs: elsewhere?.timeMs ?? login.timeMs,
  };
  addVisit(profile, {
    ...originOf(ref),
    novel: [],
    timeMs: login.timeMs,
    state: 'held',
    toldAtMs: login.timeMs,
  });
  return ref;
}

/** Judges a request of a signed-in session against the requests before it. It teaches the profile nothing. */
export function judgeActivity(
  profile: Profile,
  request: Login,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const { status = 'active', login: opened, trail } = context.session ?? {};
  if (status === 'unverified' && trail?.moved) return moved();
  if (status === 'revoked' || !opened || request.actor !== undefined || isStaffSession(context))
    return quiet(ACTION_BY_STATUS[status]);

  const features = featuresOf(profile, request, context, settings);
  // Sessions that an earlier release stored have no trail.
  const last = trail ?? { family: findDevice(profile, opened.deviceId)?.family ?? '' };
  const now = extendTrail(features, last);
  const isSettled = isOtherOwnDevice(features, opened);
  const sign = isSettled ? undefined : signOfTheft(features, last, now);
  if (sign === undefined) {
    const isLate = request.timeMs < (last.position?.[0] ?? opened.timeMs);
    const device = { id: opened.deviceId, label: request.device.label, known: status === 'active' };
    return { ...quiet(ACTION_BY_STATUS[status]), device, trail: isLate || isSettled ? undefined : now };
  }

  const judgement = moved();
  if (settings.reportOnly) return { ...judgement, trail: now };
  // If this request is the owner's, from a place of hers, then it is the one before that she must be shown.
  const login = fileUnderSuspect(features, sign === 'place' && !now.unfamiliar ? last.unfamiliar : undefined);
  if (maySendMail(request, settings)) {
    judgement.notices.push({
      to: contactOf(profile),
      notice: { kind: 'confirm_login', login, verdict: judgement.verdict },
    });
  }
  // If the owner confirms it, the session goes on from here, in either browser.
  const flagged: SessionTrail = { ...sessionTrailOf(features), formerFamily: last.family, moved: true };
  const device = { id: login.deviceId, label: login.deviceLabel, known: false };
  return { ...judgement, device, login, session: 'unverified', trail: flagged };
}
