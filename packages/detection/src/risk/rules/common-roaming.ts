import { POINTS } from '../../parameters/risk.js';
import { isOverBudget } from '../mail-budget.js';
import type { Rule } from '../rule.js';

/**
 * So many of this site's owners turn up on new networks like this that it says little. It is a rule, and not part of
 * the policy, because it must spare them a `verify` as well as a mail.
 */
export const commonRoaming: Rule = {
  name: 'common_roaming',
  silent: true,
  needs: ['ip'],
  applies: ({ population, ambiguityRank }) => isOverBudget(population?.roaming, ambiguityRank),
  points: () => POINTS.commonRoaming,
};
