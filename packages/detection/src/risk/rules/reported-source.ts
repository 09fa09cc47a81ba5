import { isReported } from '../../attacks/source.js';
import { ATTACK_POINTS } from '../../parameters/attacks.js';
import type { Rule } from '../rule.js';

/** Several account owners have denied logins from this address, though it is not on the block list. */
export const reportedSource: Rule = {
  name: 'reported_source',
  needs: ['ip'],
  applies: ({ login, context, familiarity, hostileSource }) =>
    familiarity !== 'own' && !hostileSource && isReported(context.source, context.site, login.timeMs),
  points: () => ATTACK_POINTS.reportedSource,
};
