import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';
import { copiedCookie } from './copied-cookie.js';

/** Someone else is known to have the password, and this client is not clearly the owner's. */
export const passwordExposed: Rule = {
  name: 'password_exposed',
  decisive: true,
  needs: [],
  applies(features) {
    const { exposed, visit, device, familiarity, provenOwner } = features;
    if (visit?.state === 'entered') return true;
    if (!exposed) return false;
    if (device === 'cookie') return copiedCookie.applies(features);
    // After the owner's own "No", a known user agent must also be in one of her places.
    if (exposed.denied) return device !== 'user_agent' || !provenOwner;
    return device === 'new' || familiarity !== 'own';
  },
  points: () => POINTS.distrusted,
};
