import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

/** Someone else is known to have the password, and this client is not clearly the owner's. */
export const passwordExposed: Rule = {
  name: 'password_exposed',
  decisive: true,
  needs: [],
  applies({ exposed, visit, device, familiarity, provenOwner }) {
    if (visit?.state === 'entered') return true;
    if (!exposed) return false;
    // After the owner's own "No", a known user agent must also be in one of her places.
    if (exposed.denied) return device !== 'cookie' && !(device === 'user_agent' && provenOwner);
    return device === 'new' || familiarity !== 'own';
  },
  points: () => POINTS.distrusted,
};
