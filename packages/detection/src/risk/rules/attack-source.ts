import { POINTS } from '../../parameters/risk.js';
import { isRoaming } from '../../profile/network-kinds.js';
import type { Rule } from '../rule.js';

/** The address is part of an incident. A carrier's is shared, so it does not count against the owner's phone. */
export const attackSource: Rule = {
  name: 'attack_source',
  needs: ['ip'],
  applies: ({ login, hostileSource, provenOwner, familiarity }) =>
    hostileSource && !provenOwner && !(familiarity === 'own' && isRoaming(login.network)),
  points: () => POINTS.attackSource,
};
