import { POINTS } from '../../parameters/risk.js';
import { habitStrength } from '../../profile/habits.js';
import { isHosted } from '../../profile/network-kinds.js';
import type { Rule } from '../rule.js';

/** A data centre or VPN that is new to the account, or a new device on the owner's VPN, which anyone can rent. */
export const hostingNetwork: Rule = {
  name: 'hosting_network',
  needs: ['ip'],
  applies: ({ login, hasHistory, newHosting, where, device }) =>
    newHosting || (hasHistory && where === 'network' && device === 'new' && isHosted(login.network)),
  points({ login, profile, keys, hasHistory, newHosting, networkWeight }) {
    if (!hasHistory) return 0;
    if (!newHosting) return POINTS.sharedHosting;
    const usesHosting = habitStrength(profile, keys.hosting, login.timeMs) > 0;
    return (usesHosting ? POINTS.anotherHosting : POINTS.newHosting) * networkWeight;
  },
};
