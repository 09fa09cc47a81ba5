import type { JudgeContext, Judgement } from '../judgement.js';
import { settleEarlyChange, trustContact } from '../profile/contact.js';
import { touchDevice } from '../profile/devices.js';
import { fileUnderDevice, learn } from '../profile/learn.js';
import { type Login, loginRefOf, originOf } from '../profile/login.js';
import type { Profile } from '../profile/profile.js';
import { featuresOf } from '../risk/features.js';
import { sessionTrailOf } from '../risk/session-moved.js';
import type { DetectionSettings } from '../settings.js';
import { signalOf } from './signal.js';
import { judgeSuccess } from './success.js';

/** Whoever makes an account owns it, so a sign-up is learned without a verdict, even during an attack. */
export function judgeSignup(
  profile: Profile,
  event: Login,
  context: JudgeContext,
  settings: DetectionSettings,
): Judgement {
  const features = featuresOf(profile, { ...event, outcome: 'success' }, context, settings);
  const { login } = features;
  // A second sign-up must not be a way to add a device to somebody's account unasked.
  if (profile.devices.some(({ firstMs }) => firstMs < login.timeMs)) return judgeSuccess(features);

  const signal = signalOf(features);
  const record = fileUnderDevice(profile, login, features, false);
  const ref = loginRefOf(login, record.id);
  settleEarlyChange(profile, ref, true);
  touchDevice(record, login);
  learn(profile, login, features, record);
  trustContact(profile, login, originOf(ref));
  return {
    device: { id: record.id, label: login.device.label, known: false },
    login: ref,
    session: context.session?.status === 'revoked' ? 'revoked' : 'active',
    trail: sessionTrailOf(features),
    notices: [],
    signal,
  };
}
