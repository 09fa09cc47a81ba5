import { signUps, stolenResets } from './attacks/sign-up-and-reset.js';
import { secondFactor } from './attacks/second-factor.js';
import { stolenCookies } from './attacks/stolen-cookies.js';
import { stolenSessions } from './attacks/stolen-sessions.js';
import { FAULTS } from './bad-days/index.js';
import { ordinaryDay } from './bad-days/ordinary-day.js';
import { CAMPAIGN_SITUATIONS } from './attacks/index.js';
import { CROWDS } from './crowds/index.js';
import type { Situation } from './situation.js';

export const SITUATIONS: readonly Situation[] = [
  // Bad days
  ordinaryDay,
  ...FAULTS,

  // Attacks
  stolenCookies,
  stolenSessions,
  secondFactor,
  signUps,
  stolenResets,
  ...CAMPAIGN_SITUATIONS,

  // Honest crowds
  ...CROWDS,
];

/** `*` in the pattern stands for any text. */
export function findSituations(pattern: string): Situation[] {
  const matcher = new RegExp(`^${pattern.replace(/[^\w*-]/g, '\\$&').replaceAll('*', '.*')}$`);
  return SITUATIONS.filter(({ name }) => matcher.test(name));
}
