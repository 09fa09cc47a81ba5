import { DETECTORS, RULES } from '#detection';
import type { Enricher } from '#fingerprint';
import type { Situation } from '../../situations/situation.js';
import { ACCOUNT_CASES } from './account-cases.js';
import { ATTACK_CASES } from './attack-cases.js';
import { itemsOf, type Part, without } from './part.js';
import { month, scenarios, situations, type Yardstick } from './yardsticks.js';

export const PARTS: Part[] = [
  ...itemsOf('rule', RULES),
  ...itemsOf('detector', DETECTORS),
  ...ACCOUNT_CASES,
  ...ATTACK_CASES,
];

/** These need an owner's answer or a rare history, which only a unit test has. Each names a test that fails without it. */
const SHOWN_BY_TESTS: Partial<Record<string, string>> = {
  'rule new_address': 'risk/ambiguity.test.ts',
  'rule reported_source': 'attacks/denials.test.ts',
  'rule revoked_device': 'profile/trust.test.ts',
  'detector denied_logins': 'attacks/denials.test.ts',
  'case stale password': 'risk/verdicts.test.ts',
  'case machine pace': 'risk/verdicts.test.ts',
  'case guessing during a spray': 'attacks/surge.test.ts',
  'case one source is no crowd': 'attacks/surge.test.ts',
  'case shared sources': 'health/health.test.ts',
  'case attribution by network': 'attacks/surge.test.ts',
};

const SCENARIO_FOLDERS = ['test/cases', 'test/scenarios'];
const MAX_CHANGES_SHOWN = 6;

const SMALL_SITE_ACCOUNTS = 1000;

type Changes = Map<Part, string[]>;

/** Gives the function that lists the results which differ without some parts. */
function differencesIn(yardstick: Yardstick): (parts: readonly Part[]) => string[] {
  const usual = yardstick.read();
  return (parts) =>
    [...without(parts, () => yardstick.read())]
      .filter(([name, result]) => result !== usual.get(name))
      .map(([name, result]) => `${name}: ${usual.get(name) ?? '-'} → ${result}`);
}

/** Adds to each part's list the results that differ without it. */
export function compareWithout(yardstick: Yardstick, changes: Changes): void {
  const differences = differencesIn(yardstick);
  for (const [part, changed] of changes) changed.push(...differences([part]));
}

const idleParts = (changes: Changes): Part[] =>
  [...changes.keys()].filter((part) => changes.get(part)?.length === 0);

/**
 * The same for the parts that have changed nothing yet, in far fewer runs: they are turned off together, and halved
 * only if that shows. Those found idle stay off, so of two parts that cover for each other, one is seen to matter.
 */
export function siftIdle(yardstick: Yardstick, changes: Changes): void {
  const differences = differencesIn(yardstick);
  const off: Part[] = [];
  function sift(parts: Part[]): void {
    const changed = differences([...off, ...parts]);
    const half = Math.floor(parts.length / 2);
    if (changed.length === 0) off.push(...parts);
    else if (half === 0) for (const part of parts) changes.set(part, changed);
    else [parts.slice(0, half), parts.slice(half)].forEach(sift);
  }
  sift(idleParts(changes));
}

/** Prints what changes when each part is turned off. Returns whether every part changes something. */
export function printAblation(
  parts: readonly Part[],
  { seeds, enricher, among }: { seeds: readonly number[]; enricher: Enricher; among: readonly Situation[] },
): boolean {
  const changes = new Map(parts.map((part) => [part, [] as string[]]));
  console.error(`Judging the scenarios and a small site without each of ${parts.length} parts…`);
  for (const seed of seeds) {
    for (const yardstick of month(seed, enricher, SMALL_SITE_ACCOUNTS)) compareWithout(yardstick, changes);
  }
  compareWithout(scenarios(SCENARIO_FOLDERS, enricher), changes);
  console.error(`Trying ${idleParts(changes).length} of them on the situations and a larger site…`);
  for (const yardsticks of [
    situations(among, seeds, enricher),
    ...seeds.map((seed) => month(seed, enricher)),
  ]) {
    for (const yardstick of yardsticks) {
      if (idleParts(changes).length === 0) break;
      siftIdle(yardstick, changes);
    }
  }

  console.log(
    `What changes without each part, on simulated traffic (seeds ${seeds.join(', ')}) and in the scenarios.`,
  );
  for (const [{ name }, changed] of changes) {
    const test = SHOWN_BY_TESTS[name];
    const nothing = test ? `Nothing here, but see packages/detection/src/${test}` : 'NOTHING';
    const more = changed.length - MAX_CHANGES_SHOWN;
    const lines = [...changed.slice(0, MAX_CHANGES_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
    console.log(`\n${name}\n  ${lines.join('\n  ') || nothing}`);
  }
  const names = idleParts(changes)
    .map(({ name }) => name)
    .filter((name) => !SHOWN_BY_TESTS[name]);
  console.log(
    names.length === 0
      ? '\nEvery part changes something, here or in its test.'
      : `\nThese change nothing: ${names.join('; ')}.`,
  );
  return names.length === 0;
}
