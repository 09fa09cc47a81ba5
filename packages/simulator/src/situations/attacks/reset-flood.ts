import { homeProxies } from '../../scenarios/campaigns.js';
import { anyAccount } from '../../scenarios/everyday.js';
import { HOUR_MS, SECOND_MS } from '../../time.js';
import type { Act } from '../../timeline.js';
import { strangeBrowser } from '../../world/devices.js';
import { personOf } from '../../world/person.js';
import type { Situation } from '../situation.js';
import { foundAsOne } from './attack.js';

export const resetFlood: Situation = {
  name: 'reset-flood',
  summary: '300 requests for reset links in 50 minutes, each from another home proxy.',
  days: [20, 21],
  stage({ site, dice, fromMs }) {
    const random = dice();
    const addressOf = homeProxies(site, random);
    const requests = Array.from({ length: 300 }, (_, at): Act => {
      const timeMs = fromMs + 12 * HOUR_MS + at * 10 * SECOND_MS;
      const person = personOf(site, anyAccount(site, random));
      const label = { actor: 'campaign', scenario: 'reset_flood' } as const;
      const client = strangeBrowser(random, timeMs);
      return {
        timeMs,
        result: 'password_reset_requested',
        person,
        username: person.username,
        ip: addressOf(at),
        client,
        label,
      };
    });
    return { scripts: [requests] };
  },
  measures: foundAsOne(40),
};
