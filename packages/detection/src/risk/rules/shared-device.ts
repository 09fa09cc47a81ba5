import { ATTACK_POINTS } from '../../parameters/attacks.js';
import type { Rule } from '../rule.js';

/** The device has taken over other accounts. That does not count on an account whose owner has long used it. */
export const sharedDevice: Rule = {
  name: 'shared_device',
  needs: ['deviceId'],
  applies: ({ login, context, provenOwner }) =>
    !provenOwner &&
    context.site?.sharedDevices?.some(
      ({ cookie, untilMs }) => cookie === login.cookie && login.timeMs < untilMs,
    ) === true,
  points: () => ATTACK_POINTS.sharedDevice,
};
