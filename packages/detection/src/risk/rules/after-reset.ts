import { POINTS, RESET } from '../../parameters/risk.js';
import type { Rule } from '../rule.js';

const isSoonAfter = (laterMs: number, earlierMs: number): boolean =>
  laterMs >= earlierMs && laterMs - earlierMs < RESET.withinMs;

/** The password was just reset at the request of an unfamiliar client. Knowing the new one then proves little. */
export const afterReset: Rule = {
  name: 'after_reset',
  needs: ['ip'],
  applies: ({ login, profile: { unfamiliarResetAtMs, passwordChangedAtMs }, where, device }) =>
    unfamiliarResetAtMs !== undefined &&
    passwordChangedAtMs !== undefined &&
    where === 'new' &&
    device !== 'cookie' &&
    isSoonAfter(passwordChangedAtMs, unfamiliarResetAtMs) &&
    isSoonAfter(login.timeMs, passwordChangedAtMs),
  points: () => POINTS.afterReset,
};
