import { SECOND_FACTOR } from '../../parameters/profile.js';
import { POINTS } from '../../parameters/risk.js';
import { isHandheld } from '../../profile/login.js';
import { isRoaming } from '../../profile/network-kinds.js';
import type { Features } from '../features.js';
import type { Rule } from '../rule.js';
import { copiedCookie } from './copied-cookie.js';

function isUnfamiliar(features: Features): boolean {
  const { login, profile, hasHistory, provenOwner, familiarity, where, device } = features;
  if (device === 'cookie') return copiedCookie.applies(features);
  if (!hasHistory || provenOwner) return false;
  // Only a user agent speaks for this client, and an owner would have got her code right by now.
  if ((profile.streak?.total ?? 0) >= SECOND_FACTOR.runFailures - 1) return true;
  if (familiarity === 'own') return false;
  if (device !== 'user_agent' || familiarity === 'far') return true;
  return where === 'new' && !(isHandheld(login) && isRoaming(login.network));
}

/** A second factor that was only asked for counts as failed when an attack's address asked. */
const hasFailed = ({ login: { reason }, hostileSource }: Features): boolean =>
  reason === 'mfa_failed' || (reason === 'mfa_required' && hostileSource);

/** An unfamiliar client had the right password, and failed the second factor. */
export const secondFactorFailed: Rule = {
  name: 'second_factor_failed',
  needs: ['ip', 'userAgent'],
  applies: (features) => hasFailed(features) && isUnfamiliar(features),
  points: () => POINTS.secondFactorFailed,
};
