import { POINTS } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

/** An account without history has nothing to be compared with, so its first login passes quietly. */
export const firstLogin: Rule = {
  name: 'first_login',
  silent: true,
  needs: [],
  applies: ({ hasHistory }) => !hasHistory,
  points: () => POINTS.firstLogin,
};
