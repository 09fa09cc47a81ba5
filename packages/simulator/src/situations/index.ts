import { ordinaryDay } from './bad-days/ordinary-day.js';
import type { Situation } from './situation.js';

export const SITUATIONS: readonly Situation[] = [
  // Bad days
  ordinaryDay,

  // Attacks

  // Honest crowds
];

/** `*` in the pattern stands for any text. */
export function findSituations(pattern: string): Situation[] {
  const matcher = new RegExp(`^${pattern.replace(/[^\w*-]/g, '\\$&').replaceAll('*', '.*')}$`);
  return SITUATIONS.filter(({ name }) => matcher.test(name));
}
