import { DETECTORS, RULES } from '#detection';
import type { Enricher } from '#fingerprint';
import type { Situation } from '../../situations/situation.js';
import { ACCOUNT_CASES } from './account-cases.js';
import { ATTACK_CASES } from './attack-cases.js';
import { itemsOf, type Part, without } from './part.js';
import { months, scenarios, situations, type Yardstick } from './yardsticks.js';

export const PARTS: Part[] = [
  ...itemsOf('rule', RULES),
  ...itemsOf('detector', DETECTORS),
  ...ACCOUNT_CASES,
  ...ATTACK_CASES,
];

const SCENARIO_FOLDERS = ['test/cases', 'test/scenarios'];
const MAX_CHANGES_SHOWN = 6;

/** Adds to each part's list the results that differ without it. */
export function compareWithout(yardstick: Yardstick, changes: Iterable<[Part, string[]]>): void {
  const usual = yardstick.read();
  for (const [part, changed] of changes) {
    for (const [name, result] of without(part, () => yardstick.read())) {
      if (result !== usual.get(name)) changed.push(`${name}: ${usual.get(name) ?? '-'} → ${result}`);
    }
  }
}

/** Prints what changes when each part is turned off. Returns whether every part changes something. */
export function printAblation(
  parts: readonly Part[],
  { seeds, enricher, among }: { seeds: readonly number[]; enricher: Enricher; among: readonly Situation[] },
): boolean {
  const changes = new Map(parts.map((part) => [part, [] as string[]]));
  const idle = (): [Part, string[]][] => [...changes].filter(([, changed]) => changed.length === 0);
  console.error(`Judging the months and the scenarios without each of ${parts.length} parts…`);
  compareWithout(months(seeds, enricher), changes);
  compareWithout(scenarios(SCENARIO_FOLDERS, enricher), changes);
  // There are many situations, so only the parts that have changed nothing yet go through them.
  console.error(`Trying ${idle().length} of them on the situations…`);
  for (const yardstick of idle().length > 0 ? situations(among, seeds, enricher) : []) {
    compareWithout(yardstick, idle());
    if (idle().length === 0) break;
  }

  console.log(
    `What changes without each part, on simulated traffic (seeds ${seeds.join(', ')}) and in the scenarios.`,
  );
  for (const [{ name }, changed] of changes) {
    const more = changed.length - MAX_CHANGES_SHOWN;
    const lines = [...changed.slice(0, MAX_CHANGES_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])];
    console.log(`\n${name}\n  ${lines.join('\n  ') || 'NOTHING'}`);
  }
  const names = idle().map(([{ name }]) => name);
  console.log(
    names.length === 0 ? '\nEvery part changes something.' : `\nThese change nothing: ${names.join('; ')}.`,
  );
  return names.length === 0;
}
