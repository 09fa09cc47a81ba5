import {
  atLeast,
  atMost,
  falseIncidents,
  ownersMailed,
  ownersNotAllowed,
  takeoversTold,
} from '../../eval/situation-measures.js';
import type { Situation } from '../situation.js';
import { actOf, HIDEOUTS, oneByOne } from './victims.js';

const VICTIMS_EACH = 60;
const ROUTES = ['vpn', 'rareCountry'] as const;

export const stolenCookies: Situation = {
  name: 'stolen-cookies',
  summary:
    "Thieves have the password, the cookie and the user agent. They come through a VPN, or from a country that the site's users hardly visit.",
  days: [20, 25],
  deviceIds: true,
  stage: (stage) => ({
    scripts: ROUTES.map((route) =>
      oneByOne(stage, VICTIMS_EACH, (victim) => [
        actOf(victim, {
          result: 'success',
          ip: HIDEOUTS[route](victim),
          label: { actor: 'takeover', scenario: route },
        }),
      ]),
    ),
  }),
  measures: [
    takeoversTold(ROUTES, atLeast(0.7)),
    { ...takeoversTold(['vpn']), title: 'Through a VPN' },
    { ...takeoversTold(['rareCountry']), title: 'From a rare country' },
    ownersMailed(atMost(0.005)),
    ownersNotAllowed(atMost(0.01)),
    falseIncidents(atMost(0)),
  ],
};
