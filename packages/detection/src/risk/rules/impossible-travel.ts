import { POINTS } from '../../parameters/risk.js';
import { isImpossible } from '../features.js';
import type { Rule } from '../rule.js';

/** Nobody could have come here from the last login in the time. With the device's cookie, `copied_cookie` weighs it. */
export const impossibleTravel: Rule = {
  name: 'impossible_travel',
  needs: ['ip'],
  applies: ({ travel }) => isImpossible(travel),
  points: ({ device }) => (device === 'cookie' ? 0 : POINTS.impossibleTravel),
};
