// What the honest crowds have in common.
import { atMost, falseIncidents, ownersListed } from '../../eval/situation-measures.js';
import type { Random } from '../../random.js';
import { findPerson } from '../../scenarios/everyday.js';
import { HOUR_MS } from '../../time.js';
import type { Cue, Script } from '../../timeline.js';
import type { Person } from '../../world/person.js';
import type { Site } from '../../world/site.js';
import type { Situation } from '../situation.js';

/** `count` arrivals at random times within a span. */
export const arrive = (
  random: Random,
  count: number,
  fromMs: number,
  spanMs: number,
  start: (timeMs: number) => Script,
): Cue[] =>
  Array.from({ length: count }, () => fromMs + random.between(0, spanMs))
    .sort((a, b) => a - b)
    .map((timeMs) => ({ timeMs, start: () => start(timeMs) }));

/** Gives another account at each call, from among those that pass the test. */
export function newFaces(
  site: Site,
  random: Random,
  fits: (index: number) => boolean,
): () => Person | undefined {
  const seen = new Set<number>();
  return () => {
    const person = findPerson(site, random, (index) => !seen.has(index) && fits(index));
    if (person) seen.add(person.index);
    return person;
  };
}

/** Honest people who may look like an attack. They begin to arrive at ten in the morning. */
export const crowd = (
  name: string,
  summary: string,
  script: (site: Site, random: Random, beginsMs: number) => Script[],
): Situation => ({
  name,
  summary,
  days: [20, 22],
  stage: ({ site, dice, fromMs }) => ({ scripts: script(site, dice(), fromMs + 10 * HOUR_MS) }),
  measures: [falseIncidents(atMost(0)), ownersListed(atMost(0))],
});
