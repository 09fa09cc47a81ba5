import { POINTS } from '../../parameters/risk.js';
import { hasFailedFrom } from '../../profile/failures.js';
import type { Rule } from '../rule.js';

/** Several unfamiliar failures on the account came just before. */
export const afterFailures: Rule = {
  name: 'after_failures',
  needs: ['ip'],
  applies({ login, profile, provenOwner, familiarity, recentFailures, settings }) {
    if (provenOwner || recentFailures < settings.challengeFailures) return false;
    // What is probably the owner is challenged only for her own failures, and not once her password is right.
    return familiarity !== 'own' || (login.outcome !== 'success' && hasFailedFrom(profile, login));
  },
  points: () => POINTS.afterFailures,
};
